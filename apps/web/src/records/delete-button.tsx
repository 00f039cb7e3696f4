import { Button } from '@mantine/core';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ConfirmDialog } from '../shared/confirm-dialog';
import { useDialog } from './use-dialog';
import { useOpenRecord } from './use-open-record';
import { useRefresh } from './use-write';

interface Props {
  verb?: string;
  question: string;
  remove: () => Promise<unknown>;
  /** By default, closes the open record. */
  onGone?: () => unknown;
  /** What will be lost. */
  children: ReactNode;
}

export function DeleteButton({ verb = 'Delete', question, remove, onGone, children }: Props): ReactNode {
  const dialog = useDialog();
  const { close } = useOpenRecord();
  const refresh = useRefresh();
  async function confirm(): Promise<void> {
    await remove();
    (onGone ?? close)();
    void refresh();
  }
  return (
    <>
      <Button variant="subtle" color="red" px="sm" leftSection={<Trash2 size={16} />} onClick={dialog.open}>
        {verb}
      </Button>
      <ConfirmDialog
        opened={dialog.opened}
        title={question}
        confirmLabel={verb}
        onConfirm={confirm}
        onClose={dialog.close}
      >
        {children}
      </ConfirmDialog>
    </>
  );
}
