import { upload } from '@edgeai/client';
import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { Mic, Square } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DownloadButton } from '../records/download-button';
import { LeaveGuard } from '../records/leave-guard';
import { useLeaveWarning } from '../records/use-leave-warning';
import { useWrite } from '../records/use-write';
import { useApi } from '../session/use-api';
import { ErrorState } from '../shared/error-state';
import { useDates } from '../shared/use-dates';
import { useRecorder } from '../shared/use-recorder';
import { clockTime } from './clock-time';

/** Records in a dialog, so that no stray click leaves the screen. A recording that could not be sent is kept. */
export function RecordButton(): ReactNode {
  const api = useApi();
  const dates = useDates();
  const [unsent, setUnsent] = useState<File>();
  const send = useWrite(
    async (file: File) => {
      const recordedAt = new Date(file.lastModified).toISOString();
      await upload(api, '/api/voice-notes', { file, recordedAt, title: `Recording at ${dates.time(recordedAt)}` });
      setUnsent(undefined);
    },
    { inline: true },
  );
  const { seconds, start, finish } = useRecorder((file) => {
    setUnsent(file);
    send.mutate(file);
  });
  const isBusy = seconds !== undefined || unsent !== undefined;
  useLeaveWarning(isBusy);

  return (
    <>
      <Button leftSection={<Mic size={16} />} onClick={start}>
        Record
      </Button>
      {isBusy && <LeaveGuard onAttempt={finish} />}
      <Modal
        opened={isBusy}
        onClose={finish}
        closeOnClickOutside={false}
        withCloseButton={false}
        title="Recording"
        size="sm"
      >
        {unsent && send.error ? (
          <Stack>
            <ErrorState error={send.error} onRetry={() => send.mutate(unsent)} />
            <Group gap="xs" justify="flex-end">
              <DownloadButton
                name={unsent.name}
                read={() => Promise.resolve({ data: unsent, response: new Response() })}
              />
              <Button color="red" onClick={() => setUnsent(undefined)}>
                Discard
              </Button>
            </Group>
          </Stack>
        ) : (
          <Stack align="center">
            <Text role="timer" fz={44} fw={300} style={{ fontVariantNumeric: 'tabular-nums' }}>
              {seconds === undefined ? 'Saving…' : clockTime(seconds)}
            </Text>
            <Button
              color="red"
              leftSection={<Square size={14} />}
              loading={seconds === undefined}
              onClick={finish}
              data-autofocus
            >
              Stop and save
            </Button>
          </Stack>
        )}
      </Modal>
    </>
  );
}
