import { Group, Kbd, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useProfile } from '../session/use-profile';
import { destinations } from './destinations';

export const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

const GENERAL = {
  'Search, or go anywhere': [MODIFIER, 'K'],
  'New chat': [MODIFIER, 'Shift', 'O'],
  'Write a message': ['/'],
  'Send it': ['Enter'],
  'Begin a new line': ['Shift', 'Enter'],
  'Stop the answer': ['Esc'],
  'Show this list': ['?'],
};

function row(action: string, keys: string[]): ReactNode {
  return (
    <Group key={action} gap={4} wrap="nowrap">
      <Text size="sm" flex={1}>
        {action}
      </Text>
      {keys.map((key) => (
        <Kbd key={key}>{key}</Kbd>
      ))}
    </Group>
  );
}

export function ShortcutList(): ReactNode {
  const { admin } = useProfile();
  return (
    <SimpleGrid cols={{ base: 1, xs: 2 }} spacing={40}>
      <Stack gap={8}>{Object.entries(GENERAL).map(([action, keys]) => row(action, keys))}</Stack>
      <Stack gap={8}>{destinations(admin).map(({ label, key }) => row(label, ['G', key.toUpperCase()]))}</Stack>
    </SimpleGrid>
  );
}
