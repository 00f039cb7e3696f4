import type { Schemas } from '@edgeai/client';
import { Group, Text, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { changedFields } from '../records/changed-fields';
import { DeleteButton } from '../records/delete-button';
import { DownloadButton } from '../records/download-button';
import { EditButton } from '../records/edit-button';
import { FormDialog } from '../records/form-dialog';
import { useDialog } from '../records/use-dialog';
import { useApi } from '../session/use-api';
import { formatBytes } from '../shared/format-bytes';
import { useDates } from '../shared/use-dates';
import { Player } from './player';
import { Transcript } from './transcript';

export function NoteDetails({ note }: { note: Schemas['VoiceNote'] }): ReactNode {
  const api = useApi();
  const dates = useDates();
  const editing = useDialog();
  const { id, title, transcript, recordedAt, size } = note;
  const params = { path: { id } };
  return (
    <>
      <Text size="sm" c="dimmed">
        {dates.dateTime(recordedAt)} · {formatBytes(size)}
      </Text>
      <Player id={id} />
      <Group gap="xs">
        <EditButton onClick={editing.open} />
        <DownloadButton read={() => api.GET('/api/voice-notes/{id}/file', { params, parseAs: 'blob' })} />
        <DeleteButton question="Delete this voice note?" remove={() => api.DELETE('/api/voice-notes/{id}', { params })}>
          The recording and its transcript go for good.
        </DeleteButton>
      </Group>
      <Transcript note={note} />
      <FormDialog
        dialog={editing}
        title="Edit voice note"
        initial={{ title, transcript: transcript ?? '' }}
        onSave={(values, initial) => api.PATCH('/api/voice-notes/{id}', { params, body: changedFields(initial, values) })}
      >
        {({ getInputProps: field }) => (
          <>
            <TextInput label="Title" required maxLength={500} autoComplete="off" data-autofocus {...field('title')} />
            <Textarea label="Transcript" autosize minRows={6} maxRows={18} dir="auto" {...field('transcript')} />
          </>
        )}
      </FormDialog>
    </>
  );
}
