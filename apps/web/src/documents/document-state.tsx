import type { Schemas } from '@edgeai/client';
import { Group, Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** How far reading has come, or why it failed. */
export function DocumentState({ document }: { document: Schemas['Document'] }): ReactNode {
  const { status, progress, error, title } = document;
  if (status === 'ready') return null;
  if (status === 'failed') {
    return (
      <Text size="sm" c="var(--mantine-color-error)">
        {error}
      </Text>
    );
  }
  return (
    <Group gap="sm" wrap="nowrap">
      <Progress flex={1} size="sm" value={progress * 100} aria-label={`Reading ${title}`} />
      <Text fz={13} c="dimmed">
        {progress > 0 ? `Reading, ${Math.round(progress * 100)}%` : 'Waiting to be read'}
      </Text>
    </Group>
  );
}
