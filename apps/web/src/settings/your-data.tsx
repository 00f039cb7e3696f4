import { upload } from '@edgeai/client';
import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApi } from '../session/use-api';
import { FileDrop } from '../shared/file-drop';
import { saveDownload } from '../shared/save-download';
import { Section } from '../shared/section';
import { ImportOutcome } from './import-outcome';

export function YourData(): ReactNode {
  const api = useApi();
  const download = useMutation({
    mutationFn: () => saveDownload(api.GET('/api/me/export', { parseAs: 'blob' }), 'edgeai-export.zip'),
  });
  return (
    <Section
      title="Your data"
      description="Everything of yours in one zip file. It is not encrypted, so keep it somewhere safe."
      actions={
        <Button
          variant="default"
          leftSection={<Download size={16} />}
          loading={download.isPending}
          onClick={() => download.mutate()}
        >
          Export
        </Button>
      }
    >
      <FileDrop
        label="Import an export"
        hint="Drop a file from this or another EdgeAI server, or choose one"
        multiple={false}
        send={async (file, options) => {
          const { data } = await upload(api, '/api/me/import', { file }, options);
          return <ImportOutcome result={data} />;
        }}
      />
    </Section>
  );
}
