import type { Schemas } from '@edgeai/client';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useDialog } from '../records/use-dialog';
import { useRefresh } from '../records/use-write';
import { ConfirmDialog } from '../shared/confirm-dialog';

export function StopButton({
  status,
  stop,
}: {
  status: Schemas['Run']['status'];
  stop: () => Promise<unknown>;
}): ReactNode {
  const dialog = useDialog();
  const refresh = useRefresh();
  return (
    <>
      {(status === 'validating' || status === 'in_progress') && (
        <Button variant="default" onClick={dialog.open}>
          Stop
        </Button>
      )}
      <ConfirmDialog
        opened={dialog.opened}
        title="Stop for good?"
        confirmLabel="Stop"
        onConfirm={() => stop().then(refresh)}
        onClose={dialog.close}
      >
        The answers so far are kept. It cannot be resumed.
      </ConfirmDialog>
    </>
  );
}
