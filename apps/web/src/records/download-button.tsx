import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { saveDownload } from '../shared/save-download';

interface Props {
  label?: string;
  /** For when the answer names no file. */
  name?: string;
  size?: 'xs';
  read: () => Promise<{ data: Blob; response: Response }>;
}

export function DownloadButton({ label = 'Download', name = 'download', size, read }: Props): ReactNode {
  const download = useMutation({ mutationFn: () => saveDownload(read(), name) });
  return (
    <Button
      variant="default"
      size={size}
      leftSection={<Download size={16} />}
      loading={download.isPending}
      onClick={() => download.mutate()}
    >
      {label}
    </Button>
  );
}
