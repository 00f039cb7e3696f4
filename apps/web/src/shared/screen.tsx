import { Box, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';

interface Props {
  /** Also the tab's title, which browsers keep in their history: never a user's text. */
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  /** For reading and for forms. */
  narrow?: boolean;
  children?: ReactNode;
}

/** The header and the margins of every screen but chat. */
export function Screen({ title, description, actions, narrow, children }: Props): ReactNode {
  useDocumentTitle(`${title} · EdgeAI`);
  return (
    <Stack maw={narrow ? 820 : 1080} mx="auto" px={{ base: 'md', sm: 40 }} py={{ base: 'lg', sm: 44 }} gap="lg">
      <Group justify="space-between" align="flex-end" gap="sm">
        <Box miw={0}>
          <Title order={1}>{title}</Title>
          {description && (
            <Text c="dimmed" mt={4}>
              {description}
            </Text>
          )}
        </Box>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      {children}
    </Stack>
  );
}
