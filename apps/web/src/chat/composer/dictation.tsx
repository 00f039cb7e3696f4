import { upload } from '@edgeai/client';
import { ActionIcon, Button, Group, Modal, Stack, Tooltip } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Mic, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApi } from '../../session/use-api';
import { ErrorState } from '../../shared/error-state';
import { notifyDone } from '../../shared/notify';
import { useRecorder } from '../../shared/use-recorder';
import { clockTime } from '../../voice-notes/clock-time';

/** Speech goes to this server's transcriber and never to the browser's, which may send it to its maker. */
export function Dictation({ onText }: { onText: (text: string) => void }): ReactNode {
  const api = useApi();
  const transcribe = useMutation({
    meta: { inline: true },
    async mutationFn(file: File) {
      const { data } = await upload(api, '/v1/audio/transcriptions', { file, model: 'whisper-1' });
      if (data.text.trim() === '') throw new Error('No speech was heard in the recording.');
      return data.text.trim();
    },
    onSuccess: (text) => onText(text),
  });
  const keep = useMutation({
    mutationFn: (file: File) => upload(api, '/api/voice-notes', { file }),
    onSuccess() {
      transcribe.reset();
      notifyDone('Saved in Voice notes.');
    },
  });
  const { seconds, start, finish } = useRecorder(transcribe.mutate);
  const failed = transcribe.isError ? transcribe.variables : undefined;

  return (
    <>
      {seconds === undefined ? (
        <Tooltip label="Dictate">
          <ActionIcon
            size={36}
            radius="xl"
            c="dimmed"
            aria-label="Dictate"
            loading={transcribe.isPending}
            onClick={start}
          >
            <Mic size={19} />
          </ActionIcon>
        </Tooltip>
      ) : (
        <Button
          color="red"
          variant="light"
          radius="xl"
          aria-label="Finish dictating"
          autoFocus
          leftSection={<Square size={12} fill="currentColor" />}
          onClick={finish}
        >
          {clockTime(seconds)}
        </Button>
      )}
      <Modal
        opened={failed !== undefined}
        onClose={transcribe.reset}
        closeOnClickOutside={false}
        title="That was not transcribed"
      >
        {failed && (
          <Stack>
            <ErrorState error={transcribe.error} />
            <Group justify="flex-end" gap="xs">
              <Button variant="default" loading={keep.isPending} onClick={() => keep.mutate(failed)}>
                Keep as a voice note
              </Button>
              <Button onClick={() => transcribe.mutate(failed)}>Try again</Button>
            </Group>
          </Stack>
        )}
      </Modal>
    </>
  );
}
