import { Group, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
  actions?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, actions }: Props): ReactNode {
  return (
    <Stack align="center" ta="center" gap="xs" py={56} px="md">
      <ThemeIcon variant="light" size={52} radius="xl" mb={4}>
        <Icon size={24} />
      </ThemeIcon>
      <Title order={2}>{title}</Title>
      <Text c="dimmed" maw={420}>
        {children}
      </Text>
      {actions && (
        <Group mt="sm" justify="center" gap="xs">
          {actions}
        </Group>
      )}
    </Stack>
  );
}
