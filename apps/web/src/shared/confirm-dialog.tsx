import { Button, Group, Modal, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ErrorState } from './error-state';

interface Props {
  opened: boolean;
  title: string;
  /** The verb on the button. */
  confirmLabel: string;
  disabled?: boolean;
  /** The dialog closes when this resolves, and shows the reason if it rejects. */
  onConfirm: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** Asks before something that cannot be taken back. */
export function ConfirmDialog({
  opened,
  title,
  confirmLabel,
  disabled,
  onConfirm,
  onClose,
  children,
}: Props): ReactNode {
  const action = useMutation({ mutationFn: onConfirm, onSuccess: onClose, meta: { inline: true } });
  return (
    <Modal opened={opened} onClose={onClose} onExitTransitionEnd={action.reset} title={title} zIndex={250}>
      <Stack>
        <div>{children}</div>
        {action.error && <ErrorState error={action.error} />}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" onClick={onClose} data-autofocus>
            Cancel
          </Button>
          <Button color="red" disabled={disabled} loading={action.isPending} onClick={() => action.mutate()}>
            {confirmLabel}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
