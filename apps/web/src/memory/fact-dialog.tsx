import type { Schemas } from '@edgeai/client';
import { Checkbox, NativeSelect, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { changedFields } from '../records/changed-fields';
import { FormDialog } from '../records/form-dialog';
import type { Dialog } from '../records/use-dialog';
import { useApi } from '../session/use-api';
import { type Category, CATEGORY_CHOICES } from './categories';

interface Draft {
  fact: string;
  category: Category | '';
  verified: boolean;
}

/** Adds a fact, or corrects the one given. */
export function FactDialog({ dialog, fact }: { dialog: Dialog; fact?: Schemas['Fact'] }): ReactNode {
  const api = useApi();
  const fieldsOf = (draft: Draft): Schemas['NewFact'] => ({ ...draft, category: draft.category || undefined });
  return (
    <FormDialog<Draft>
      dialog={dialog}
      title={fact ? 'Correct this fact' : 'Add a fact'}
      initial={{ fact: fact?.fact ?? '', category: fact?.category ?? '', verified: fact?.verified ?? true }}
      onSave={(draft, initial) =>
        fact
          ? api.PATCH('/api/knowledge/{id}', {
              params: { path: { id: fact.id } },
              body: changedFields(fieldsOf(initial), fieldsOf(draft)),
            })
          : api.POST('/api/knowledge', { body: fieldsOf(draft) })
      }
    >
      {({ getInputProps: field }) => (
        <>
          <Textarea
            label="Fact"
            placeholder="I am allergic to nuts"
            required
            autosize
            minRows={2}
            maxLength={1000}
            dir="auto"
            data-autofocus
            {...field('fact')}
          />
          <NativeSelect
            label="Kind"
            data={fact ? CATEGORY_CHOICES : [{ value: '', label: 'Let EdgeAI tell' }, ...CATEGORY_CHOICES]}
            {...field('category')}
          />
          <Checkbox
            label="Keep for good"
            description="Otherwise it fades when it has gone unused for long."
            mt={4}
            {...field('verified', { type: 'checkbox' })}
          />
        </>
      )}
    </FormDialog>
  );
}
