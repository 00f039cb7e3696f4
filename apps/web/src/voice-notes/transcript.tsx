import type { Schemas } from '@edgeai/client';
import { Group, Loader, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Prose } from '../records/prose';

/** What was said, or why that is not known yet. */
export function Transcript({ note, lines }: { note: Schemas['VoiceNote']; lines?: number }): ReactNode {
  const { status, transcript, detail, error } = note;
  if (status === 'failed') {
    return (
      <Text size="sm" c="var(--mantine-color-error)">
        {error}
      </Text>
    );
  }
  if (transcript) {
    return (
      <Prose fz={15} lineClamp={lines}>
        {transcript}
      </Prose>
    );
  }
  const isBusy = status === 'queued' && detail === null;
  return (
    <Group gap="xs" wrap="nowrap">
      {isBusy && <Loader size={14} />}
      <Text size="sm" c="dimmed">
        {isBusy ? 'Transcribing…' : status === 'queued' ? `Waiting. ${detail ?? ''}` : 'No words were heard.'}
      </Text>
    </Group>
  );
}
