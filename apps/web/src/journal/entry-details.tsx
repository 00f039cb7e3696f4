import type { Schemas } from '@edgeai/client';
import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { changedFields } from '../records/changed-fields';
import { instantOf, wallTimeIn } from '../records/days';
import { DeleteButton } from '../records/delete-button';
import { EditButton } from '../records/edit-button';
import { Prose } from '../records/prose';
import { useRefresh } from '../records/use-write';
import { useApi } from '../session/use-api';
import { useDates } from '../shared/use-dates';
import { EntryEditor } from './entry-editor';
import { type Draft, useDraft } from './use-draft';

export function EntryDetails({ entry: { id, text, writtenAt } }: { entry: Schemas['JournalEntry'] }): ReactNode {
  const api = useApi();
  const { timeZone } = useDates();
  const refresh = useRefresh();
  const [draft, setDraft, dropDraft] = useDraft(id);
  const saved = { text, when: wallTimeIn(writtenAt, timeZone) };
  const params = { path: { id } };

  async function save(edited: Draft): Promise<void> {
    const changes = changedFields(saved, edited);
    const body = { text: changes.text, writtenAt: changes.when && instantOf(changes.when, timeZone) };
    await api.PATCH('/api/journal/{id}', { params, body });
    // Before the editor goes, or the old text would show for a moment.
    await refresh();
  }

  if (draft) {
    return <EntryEditor label="Entry" draft={draft} saved={saved} onChange={setDraft} onSave={save} onDone={dropDraft} />;
  }
  return (
    <>
      <Prose>{text}</Prose>
      <Group gap="xs">
        <EditButton onClick={() => setDraft(saved)} />
        <DeleteButton question="Delete this entry?" remove={() => api.DELETE('/api/journal/{id}', { params })}>
          It goes for good, and the assistant will no longer find it.
        </DeleteButton>
      </Group>
    </>
  );
}
