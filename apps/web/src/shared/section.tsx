import { Box, Card, Group, Stack, Text, Title } from '@mantine/core';
import { type ReactNode, useId } from 'react';

interface Props {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** One subject of a screen, on a card. */
export function Section({ title, description, actions, children }: Props): ReactNode {
  const id = useId();
  return (
    <Card component="section" aria-labelledby={id} p={{ base: 'md', sm: 'lg' }}>
      <Stack>
        <Group justify="space-between" gap="sm">
          <Box flex="1 1 16rem">
            <Title order={2} id={id} fz="xl">
              {title}
            </Title>
            {description && (
              <Text size="sm" c="dimmed" mt={2}>
                {description}
              </Text>
            )}
          </Box>
          {actions}
        </Group>
        {children}
      </Stack>
    </Card>
  );
}
