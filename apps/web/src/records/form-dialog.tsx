import { ApiError } from '@edgeai/client';
import { Box, Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { useMediaQuery } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { ErrorState } from '../shared/error-state';
import { LeaveGuard } from './leave-guard';
import classes from './records.module.css';
import type { Dialog } from './use-dialog';
import { useLeaveWarning } from './use-leave-warning';
import { useWrite } from './use-write';

interface Props<Values extends object> {
  dialog: Dialog;
  title: string;
  submitLabel?: string;
  /** Read once, as the dialog opens. */
  initial: Values;
  /** The dialog closes when this resolves, and shows the reason if it rejects. */
  onSave: (values: Values, initial: Values) => Promise<unknown>;
  children: (form: UseFormReturnType<Values>) => ReactNode;
}

interface Guard {
  state: 'clean' | 'dirty' | 'asking';
  onEdit: (isDirty: boolean) => void;
  onAsk: () => void;
  onClose: () => void;
}

/** The server's objections by field, if the form has a field for each of them. */
function fieldErrors(error: Error | null, values: object): Record<string, string> | undefined {
  const faults = (error instanceof ApiError ? (error.errors ?? []) : []).map(
    ({ field, message }) => [field.replace(/\..*/, ''), message.charAt(0).toUpperCase() + message.slice(1)] as const,
  );
  return faults.length > 0 && faults.every(([name]) => name in values) ? Object.fromEntries(faults) : undefined;
}

function Form<Values extends object>(props: Props<Values> & Guard): ReactNode {
  const { submitLabel = 'Save', onSave, children, state, onEdit, onAsk, onClose } = props;
  const isAsking = state === 'asking';
  const [initial] = useState(props.initial);
  const form = useForm<Values>({
    initialValues: initial,
    onValuesChange: (values) => onEdit(JSON.stringify(values) !== JSON.stringify(initial)),
  });
  const save = useWrite((values: Values) => onSave(values, initial), { inline: true });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const element = event.currentTarget;
        const onError = (error: Error): void => {
          form.setErrors(fieldErrors(error, initial) ?? {});
          requestAnimationFrame(() => element.querySelector<HTMLElement>('[aria-invalid=true]')?.focus());
        };
        if (!save.isPending) save.mutate(form.getValues(), { onSuccess: onClose, onError });
      }}
    >
      {/* A save may go on to another address. */}
      {state !== 'clean' && !save.isPending && <LeaveGuard onAttempt={onAsk} />}
      <Stack gap="sm">
        {children(form)}
        <Group justify="flex-end" gap="xs" className={classes.formFoot}>
          {save.error && !fieldErrors(save.error, initial) && (
            <Box w="100%">
              <ErrorState error={save.error} />
            </Box>
          )}
          {isAsking && (
            <Text size="sm" role="alert" mr="auto">
              Not saved yet.
            </Text>
          )}
          <Button variant="default" onClick={onClose}>
            {isAsking ? 'Discard' : 'Cancel'}
          </Button>
          <Button type="submit" loading={save.isPending}>
            {submitLabel}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

/** A form in a dialog. Once something is typed, a stray Escape, click or Back does not throw it away. */
export function FormDialog<Values extends object>(props: Props<Values>): ReactNode {
  const { dialog, title } = props;
  const [state, setState] = useState<Guard['state']>('clean');
  const isPhone = useMediaQuery('(width < 36em)');
  useLeaveWarning(state !== 'clean');
  const close = (): void => {
    setState('clean');
    dialog.close();
  };
  const ask = (): void => setState('asking');
  return (
    <Modal
      opened={dialog.opened}
      onClose={state === 'clean' ? close : ask}
      title={title}
      size={560}
      fullScreen={isPhone}
      radius={isPhone ? 0 : 'lg'}
      zIndex={240}
      classNames={{ content: classes.formDialog }}
    >
      <Form
        {...props}
        state={state}
        onAsk={ask}
        onEdit={(isDirty) => setState(isDirty ? 'dirty' : 'clean')}
        onClose={close}
      />
    </Modal>
  );
}
