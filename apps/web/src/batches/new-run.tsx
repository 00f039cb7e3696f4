import { upload } from '@edgeai/client';
import { Group, Progress, Text } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { FormDialog } from '../records/form-dialog';
import { useDialog } from '../records/use-dialog';
import { useApi } from '../session/use-api';
import classes from '../shared/file-drop.module.css';
import { notifyFailure } from '../shared/notify';
import { BLANK_RUN, RunFields } from './run-fields';

const LABEL = 'Drop a table here, or choose one';

/** The file is chosen first and sent last, with the prompt that is written for its columns. */
export function NewRun(): ReactNode {
  const api = useApi();
  const navigate = useNavigate();
  const dialog = useDialog();
  const [chosen, setChosen] = useState<File>();
  const [sent, setSent] = useState<number>();

  async function start({ template, models, ...options }: typeof BLANK_RUN): Promise<void> {
    if (!chosen) return;
    const given = Object.entries({ ...options, models: models.join() }).filter(([, value]) => value.trim() !== '');
    const { data } = await upload(
      api,
      '/api/runs',
      { ...Object.fromEntries(given), template, file: chosen },
      { onProgress: ({ completedBytes, totalBytes }) => setSent((completedBytes / (totalBytes || 1)) * 100) },
    ).finally(() => setSent(undefined));
    await navigate(`/batches/${data.id}`);
  }

  return (
    <>
      <Dropzone
        className={classes.zone}
        multiple={false}
        useFsAccessApi={false}
        inputProps={{ 'aria-label': LABEL }}
        onDrop={([file]) => {
          setChosen(file);
          dialog.open();
        }}
        onReject={() => notifyFailure('Choose one file at a time.')}
      >
        <Group gap="md" wrap="nowrap" justify="center">
          <Upload size={22} />
          <Text size="sm" c="dimmed">
            <Text span display="block" inherit fw={500} c="var(--mantine-color-text)">
              {LABEL}
            </Text>
            CSV or JSONL, up to 50,000 rows
          </Text>
        </Group>
      </Dropzone>
      <FormDialog dialog={dialog} title="New run" submitLabel="Start" initial={BLANK_RUN} onSave={start}>
        {(form) => (
          <>
            {chosen && <RunFields form={form} file={chosen} />}
            {sent !== undefined && <Progress size="sm" value={sent} aria-label="Uploading" />}
          </>
        )}
      </FormDialog>
    </>
  );
}
