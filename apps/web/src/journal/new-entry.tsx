import type { ReactNode } from 'react';
import { instantOf } from '../records/days';
import { useApi } from '../session/use-api';
import { useDates } from '../shared/use-dates';
import { EntryEditor } from './entry-editor';
import { useDraft } from './use-draft';

export function NewEntry(): ReactNode {
  const api = useApi();
  const { timeZone } = useDates();
  const [draft = { text: '', when: '' }, setDraft, dropDraft] = useDraft('new');
  return (
    <EntryEditor
      label="New entry"
      draft={draft}
      onChange={setDraft}
      onSave={({ text, when }) =>
        api.POST('/api/journal', { body: { text, writtenAt: when ? instantOf(when, timeZone) : undefined } })
      }
      onDone={dropDraft}
    />
  );
}
