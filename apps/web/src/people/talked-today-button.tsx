import type { Schemas } from '@edgeai/client';
import { ActionIcon, Button, Group, Tooltip } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { Check, MessageCircleHeart } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWrite } from '../records/use-write';
import { useApi } from '../session/use-api';
import { useDates } from '../shared/use-dates';

function offerUndo(message: string, undo: () => void): void {
  const id = notifications.show({
    role: 'status',
    withBorder: true,
    autoClose: 8000,
    message: (
      <Group justify="space-between" wrap="nowrap" gap="xs">
        {message}
        <Button
          variant="subtle"
          size="compact-sm"
          flex="none"
          onClick={() => {
            notifications.hide(id);
            undo();
          }}
        >
          Undo
        </Button>
      </Group>
    ),
  });
}

export function TalkedTodayButton({ person, compact }: { person: Schemas['Connection']; compact?: true }): ReactNode {
  const api = useApi();
  const dates = useDates();
  const { id, name, lastContactAt: before } = person;
  const set = (lastContactAt: string | null): Promise<unknown> =>
    api.PATCH('/api/connections/{id}', { params: { path: { id } }, body: { lastContactAt } });
  const undo = useWrite(set);
  const note = useWrite(async () => {
    await set(new Date().toISOString());
    offerUndo(`Noted: you talked to ${name} today.`, () => undo.mutate(before));
  });
  const isNoted = before !== null && dates.dayOf(before) === dates.today();
  const Icon = isNoted ? Check : MessageCircleHeart;
  // It is not disabled once pressed, which would drop the keyboard's focus.
  const press = { 'aria-disabled': isNoted, onClick: () => !isNoted && !note.isPending && note.mutate() };

  return compact ? (
    <Tooltip label="Talked today">
      <ActionIcon size={40} color={isNoted ? 'pine' : 'gray'} aria-label={`Talked to ${name} today`} {...press}>
        <Icon size={18} />
      </ActionIcon>
    </Tooltip>
  ) : (
    <Button variant={isNoted ? 'light' : 'filled'} leftSection={<Icon size={16} />} {...press}>
      Talked today
    </Button>
  );
}
