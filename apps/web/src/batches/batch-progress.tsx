import type { Schemas } from '@edgeai/client';
import { Badge, Group, Progress, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';

type Status = Schemas['Run']['status'];

const STATUSES: Record<Status, [label: string, color: string]> = {
  validating: ['Waiting', 'gray'],
  in_progress: ['Running', 'blue'],
  finalizing: ['Finishing', 'blue'],
  cancelling: ['Stopping', 'gray'],
  completed: ['Done', 'pine'],
  failed: ['Failed', 'red'],
  expired: ['Expired', 'yellow'],
  cancelled: ['Cancelled', 'gray'],
};

export function isUnfinished({ status }: { status: Status }): boolean {
  return ['validating', 'in_progress', 'finalizing', 'cancelling'].includes(status);
}

interface Props {
  status: Status;
  counts: Schemas['Run']['counts'];
  holdUp?: string | null;
}

export function BatchProgress({ status, counts: { total, completed, failed }, holdUp }: Props): ReactNode {
  const [label, color] = STATUSES[status];
  const figure = (count: number): string => count.toLocaleString('en');
  return (
    <Stack gap={8}>
      <Group gap="xs">
        <Badge color={color}>{label}</Badge>
        {total > 0 && (
          <Text fz={13} c="dimmed">
            {figure(completed)} of {figure(total)} answered{failed > 0 && `, ${figure(failed)} failed`}
          </Text>
        )}
      </Group>
      {isUnfinished({ status }) && (
        <Progress size="sm" value={Math.round(((completed + failed) / (total || 1)) * 100)} aria-label="Progress" />
      )}
      {holdUp && <Text size="sm">Held up: {holdUp}</Text>}
    </Stack>
  );
}
