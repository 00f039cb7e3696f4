import type { Schemas } from '@edgeai/client';
import { Progress, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatBytes } from '../shared/format-bytes';

export function DownloadProgress({ progress }: Pick<Schemas['ModelStatus'], 'progress'>): ReactNode {
  if (!progress?.totalBytes) return <Progress value={100} animated aria-hidden />;
  const { completedBytes, totalBytes } = progress;
  const percent = Math.floor((100 * completedBytes) / totalBytes);
  return (
    <div>
      <Progress value={percent} aria-label="Download" transitionDuration={300} />
      <Text size="xs" c="dimmed" mt={6}>
        {percent}%, {formatBytes(completedBytes)} of {formatBytes(totalBytes)}. It goes on if you leave this page.
      </Text>
    </div>
  );
}
