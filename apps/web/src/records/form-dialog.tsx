import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { useMediaQuery } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { ErrorState } from '../shared/error-state';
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
  isAsking: boolean;
  onEdit: (isDirty: boolean) => void;
  onClose: () => void;
}

function Form<Values extends object>(props: Props<Values> & Guard): ReactNode {
  const { submitLabel = 'Save', onSave, children, isAsking, onEdit, onClose } = props;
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
        if (!save.isPending) save.mutate(form.getValues(), { onSuccess: onClose });
      }}
    >
      <Stack gap="sm">
        {children(form)}
        {save.error && <ErrorState error={save.error} />}
        <Group justify="flex-end" gap="xs" mt="xs">
          {isAsking && (
            <Text size="sm" role="alert" mr="auto" ref={(notice) => notice?.scrollIntoView({ block: 'nearest' })}>
              Your changes are not saved.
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

/** A form in a dialog. Once something is typed, a stray Escape or click does not throw it away. */
export function FormDialog<Values extends object>(props: Props<Values>): ReactNode {
  const { dialog, title } = props;
  const [state, setState] = useState<'clean' | 'dirty' | 'asking'>('clean');
  const isPhone = useMediaQuery('(width < 36em)');
  useLeaveWarning(state !== 'clean');
  const close = (): void => {
    setState('clean');
    dialog.close();
  };
  return (
    <Modal
      opened={dialog.opened}
      onClose={state === 'clean' ? close : () => setState('asking')}
      title={title}
      size={560}
      fullScreen={isPhone}
      radius={isPhone ? 0 : 'lg'}
      zIndex={240}
    >
      <Form
        {...props}
        isAsking={state === 'asking'}
        onEdit={(isDirty) => setState(isDirty ? 'dirty' : 'clean')}
        onClose={close}
      />
    </Modal>
  );
}
