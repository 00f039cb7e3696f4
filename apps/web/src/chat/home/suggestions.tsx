import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';

/** None needs a model, and none changes anything. */
const SUGGESTIONS = ['Morning briefing', 'Who should I reconnect with?', 'Upcoming birthdays', 'What can you do?'];

export function Suggestions({ onPick }: { onPick: (message: string) => void }): ReactNode {
  return (
    <Group gap={6} role="group" aria-label="Suggestions">
      {SUGGESTIONS.map((message) => (
        <Button
          key={message}
          variant="default"
          size="xs"
          radius="xl"
          fz={13}
          fw={400}
          bd="1px solid var(--line)"
          bg="transparent"
          onClick={() => onPick(message)}
        >
          {message}
        </Button>
      ))}
    </Group>
  );
}
