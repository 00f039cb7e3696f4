import { ActionIcon, Tooltip } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { Check, Copy } from 'lucide-react';
import type { ReactNode } from 'react';

export function CopyAction({ label, text }: { label: string; text: () => string }): ReactNode {
  const { copy, copied, error } = useClipboard();
  return (
    <Tooltip label={error ? 'The browser does not allow copying here' : label} opened={error ? true : undefined}>
      <ActionIcon c="dimmed" aria-label={copied ? 'Copied' : label} onClick={() => copy(text())}>
        {copied ? <Check size={15} /> : <Copy size={15} />}
      </ActionIcon>
    </Tooltip>
  );
}
