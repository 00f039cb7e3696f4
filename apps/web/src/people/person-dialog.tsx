import type { Schemas } from '@edgeai/client';
import { NativeSelect, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FormDialog } from '../records/form-dialog';
import type { Dialog } from '../records/use-dialog';
import { useApi } from '../session/use-api';
import { notifyDone } from '../shared/notify';
import { useDates } from '../shared/use-dates';
import { cadenceName, USUAL_CADENCES } from './cadence';
import { personChanges, type PersonDraft, personDraft, personFields } from './person-draft';

const MONTHS = Array.from({ length: 12 }, (_, index) => String(index + 1).padStart(2, '0'));

/** Adds a person, or edits the one given. */
export function PersonDialog({ dialog, person }: { dialog: Dialog; person?: Schemas['Connection'] }): ReactNode {
  const api = useApi();
  const dates = useDates();
  const zone = dates.timeZone;
  const months = MONTHS.map((value) => ({ value, label: dates.format(`2000-${value}-01`, { month: 'long' }) }));
  const cadences = [...new Set([...USUAL_CADENCES, person?.cadenceDays ?? 7])]
    .sort((one, other) => one - other)
    .map((days) => ({ value: String(days), label: cadenceName(days) }));

  async function save(draft: PersonDraft, initial: PersonDraft): Promise<void> {
    if (person) {
      const body = personChanges(initial, draft, zone);
      await api.PATCH('/api/connections/{id}', { params: { path: { id: person.id } }, body });
    } else {
      const { data } = await api.POST('/api/connections', { body: personFields(draft, zone) });
      notifyDone(`Added ${data.name}.`);
    }
  }

  return (
    <FormDialog
      dialog={dialog}
      title={person ? 'Edit person' : 'Add a person'}
      initial={personDraft(person ?? {}, zone)}
      onSave={save}
    >
      {({ getInputProps: field, values }) => {
        const birthday = { required: values.birthDay + values.birthMonth + values.birthYear !== '' };
        return (
          <>
            <TextInput label="Name" required maxLength={200} autoComplete="off" data-autofocus {...field('name')} />
            <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm">
              <Textarea label="Email addresses" placeholder="One to a line" inputMode="email" autosize {...field('emails')} />
              <Textarea label="Phone numbers" placeholder="One to a line" autosize {...field('phones')} />
              <TextInput label="Company" maxLength={200} autoComplete="off" {...field('company')} />
              <TextInput label="Category" placeholder="Friends, family, work" maxLength={100} {...field('category')} />
              <TextInput label="Last contact" type="date" max="9999-12-31" {...field('lastContactDay')} />
              <NativeSelect
                label="Keep in touch"
                data={[{ value: '', label: 'No set rhythm' }, ...cadences]}
                {...field('cadenceDays')}
              />
            </SimpleGrid>
            <SimpleGrid cols={3} spacing="sm">
              <TextInput label="Birthday" placeholder="Day" type="number" min={1} max={31} {...birthday} {...field('birthDay')} />
              <NativeSelect label="Month" data={['', ...months]} {...birthday} {...field('birthMonth')} />
              <TextInput label="Year" placeholder="If known" inputMode="numeric" pattern="\d{4}" title="Four digits" {...field('birthYear')} />
            </SimpleGrid>
            <Textarea label="Notes" autosize minRows={3} maxRows={10} dir="auto" {...field('notes')} />
          </>
        );
      }}
    </FormDialog>
  );
}
