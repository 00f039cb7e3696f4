import type { UploadOptions, UploadProgress } from '@edgeai/client';
import { Box, CloseButton, Group, Progress, Stack, Text } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { useQueryClient } from '@tanstack/react-query';
import { CircleAlert, CircleCheck, Upload } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { explain } from './explain';
import classes from './file-drop.module.css';

interface Props {
  /** Also the name of the file input. */
  label: string;
  hint: string;
  multiple?: boolean;
  /** Sends one file by passing the options to `upload`, and gives what to say about the result. */
  send: (file: File, options: UploadOptions) => Promise<ReactNode>;
}

interface Transfer {
  id: number;
  name: string;
  share: number;
  end?: { failed: boolean; report: ReactNode };
}

function TransferRow({
  transfer: { name, share, end },
  onDismiss,
}: {
  transfer: Transfer;
  onDismiss: () => void;
}): ReactNode {
  const Icon = end ? (end.failed ? CircleAlert : CircleCheck) : Upload;
  return (
    <Group
      gap="sm"
      wrap="nowrap"
      align="flex-start"
      className={classes.transfer}
      data-failed={end?.failed ? '' : undefined}
    >
      <Icon size={18} />
      <Box flex={1} miw={0} fz="sm">
        <Text size="sm" fw={500} truncate>
          {name}
        </Text>
        {end ? (
          <Box c={end.failed ? 'var(--mantine-color-error)' : 'dimmed'}>{end.report}</Box>
        ) : (
          <Progress mt={6} size="sm" value={share * 100} animated={share === 1} aria-label={`Uploading ${name}`} />
        )}
      </Box>
      {end && <CloseButton size="sm" aria-label={`Dismiss ${name}`} onClick={onDismiss} />}
    </Group>
  );
}

/** Takes files by drop or by choice, and sends them in turn. The server judges their type, by content. */
export function FileDrop({ label, hint, multiple = true, send }: Props): ReactNode {
  const queries = useQueryClient();
  const [transfers, setTransfers] = useState<Transfer[]>([]);
  const line = useRef({ lastId: 0, tail: Promise.resolve() });

  function add(name: string, end?: Transfer['end']): (changes: Partial<Transfer>) => void {
    const id = ++line.current.lastId;
    setTransfers((all) => [...all, { id, name, share: 0, end }]);
    return (changes) => setTransfers((all) => all.map((each) => (each.id === id ? { ...each, ...changes } : each)));
  }

  function enqueue(file: File): void {
    const update = add(file.name);
    const onProgress = ({ completedBytes, totalBytes }: UploadProgress): void =>
      update({ share: completedBytes / (totalBytes || 1) });
    line.current.tail = line.current.tail.then(async () => {
      try {
        update({ end: { failed: false, report: await send(file, { onProgress }) } });
        void queries.invalidateQueries();
      } catch (error) {
        update({ end: { failed: true, report: explain(error) } });
      }
    });
  }

  return (
    <div>
      <Dropzone
        className={classes.zone}
        multiple={multiple}
        useFsAccessApi={false}
        inputProps={{ 'aria-label': label }}
        onDrop={(files) => files.forEach(enqueue)}
        onReject={(refused) =>
          refused.forEach(({ file }) => add(file.name, { failed: true, report: 'Choose one file at a time.' }))
        }
      >
        <Group gap="md" wrap="nowrap" justify="center">
          <Upload size={22} />
          <div>
            <Text size="sm" fw={500}>
              {label}
            </Text>
            <Text size="sm" c="dimmed">
              {hint}
            </Text>
          </div>
        </Group>
      </Dropzone>
      <Stack gap={0} aria-live="polite">
        {transfers.map((transfer) => (
          <TransferRow
            key={transfer.id}
            transfer={transfer}
            onDismiss={() => setTransfers((all) => all.filter(({ id }) => id !== transfer.id))}
          />
        ))}
      </Stack>
    </div>
  );
}
