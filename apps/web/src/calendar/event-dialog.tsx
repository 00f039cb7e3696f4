import { Checkbox, Group, Text, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FormDialog } from '../records/form-dialog';
import type { Dialog } from '../records/use-dialog';
import { useDates } from '../shared/use-dates';
import type { EventDraft } from './event-draft';
import { RepeatFields } from './repeat-fields';
import { TimeFields } from './time-fields';

interface Props {
  dialog: Dialog;
  title: string;
  initial: EventDraft;
  /** An occurrence has no kind and no rule of its own. */
  isOccurrence?: true;
  onSave: (draft: EventDraft, initial: EventDraft) => Promise<unknown>;
}

export function EventDialog({ isOccurrence, ...dialog }: Props): ReactNode {
  const { timeZone } = useDates();
  return (
    <FormDialog {...dialog}>
      {(form) => (
        <>
          <TextInput label="Title" required maxLength={500} autoComplete="off" data-autofocus {...form.getInputProps('title')} />
          <TimeFields form={form} />
          <Group gap="lg" my={2}>
            <Checkbox label="All day" {...form.getInputProps('allDay', { type: 'checkbox' })} />
            {!isOccurrence && (
              <Checkbox
                label="Reminder"
                checked={form.values.kind === 'reminder'}
                onChange={({ target }) => form.setFieldValue('kind', target.checked ? 'reminder' : 'event')}
              />
            )}
            {!form.values.allDay && (
              <Text fz={13} c="dimmed" ml="auto">
                {timeZone.replaceAll('_', ' ')} time
              </Text>
            )}
          </Group>
          {!isOccurrence && <RepeatFields form={form} />}
          <TextInput label="Place" maxLength={1000} {...form.getInputProps('location')} />
          <Textarea label="Notes" autosize minRows={2} maxRows={10} dir="auto" {...form.getInputProps('notes')} />
        </>
      )}
    </FormDialog>
  );
}
