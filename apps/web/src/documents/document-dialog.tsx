import type { Schemas } from '@edgeai/client';
import { Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { changedFields } from '../records/changed-fields';
import { FormDialog } from '../records/form-dialog';
import type { Dialog } from '../records/use-dialog';
import { useApi } from '../session/use-api';

/** Writes a note, or edits the document given. Of a file, only the title can be changed. */
export function DocumentDialog({ dialog, document }: { dialog: Dialog; document?: Schemas['Document'] }): ReactNode {
  const api = useApi();
  const isFile = document !== undefined && document.text === undefined;
  return (
    <FormDialog
      dialog={dialog}
      title={isFile ? 'Rename' : document ? 'Edit note' : 'Write a note'}
      initial={{ title: document?.title ?? '', text: document?.text ?? '' }}
      onSave={(values, initial) =>
        document
          ? api.PATCH('/api/documents/{id}', {
              params: { path: { id: document.id } },
              body: changedFields(initial, values),
            })
          : api.POST('/api/documents', { body: values })
      }
    >
      {({ getInputProps: field }) => (
        <>
          <TextInput label="Title" required maxLength={500} autoComplete="off" data-autofocus {...field('title')} />
          {!isFile && <Textarea label="Text" required autosize minRows={8} maxRows={18} dir="auto" {...field('text')} />}
        </>
      )}
    </FormDialog>
  );
}
