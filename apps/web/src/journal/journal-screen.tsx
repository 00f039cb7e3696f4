import { upload } from '@edgeai/client';
import { NotebookPen } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EncodedDrop } from '../records/encoded-drop';
import { ImportButton } from '../records/import-button';
import { PagedList } from '../records/paged-list';
import { Prose } from '../records/prose';
import { RecordDrawer } from '../records/record-drawer';
import { SearchField } from '../records/search-field';
import { SearchResults } from '../records/search-results';
import { TextCard } from '../records/text-card';
import { useDropPanel } from '../records/use-drop-panel';
import { useOpenRecord } from '../records/use-open-record';
import { useApi } from '../session/use-api';
import { EmptyState } from '../shared/empty-state';
import { Screen } from '../shared/screen';
import { useDates } from '../shared/use-dates';
import { usePages } from '../shared/use-pages';
import { EntryDetails } from './entry-details';
import { NewEntry } from './new-entry';

/** More than the lines of a card can hold. */
const PREVIEW_CHARACTERS = 1000;

export function JournalScreen(): ReactNode {
  const api = useApi();
  const dates = useDates();
  const { linkTo } = useOpenRecord();
  const [query, setQuery] = useState('');
  const entries = usePages(['journal'], (cursor) => api.GET('/api/journal', { params: { query: { cursor, limit: 30 } } }));
  const panel = useDropPanel(false);
  const empty = (
    <EmptyState icon={NotebookPen} title="A blank page">
      Write a few lines about your day, or drop text files here. Later you can ask the assistant what you wrote.
    </EmptyState>
  );

  return (
    <Screen title="Journal" description="Your days, in your own words." narrow actions={<ImportButton panel={panel} />}>
      <div hidden={!panel.isShown}>
        <EncodedDrop
          label="Drop text or Markdown files here, or choose some"
          hint="Each becomes an entry. A name such as 2026-03-02.md gives its date."
          send={async (form, options) => {
            const writtenAt = new Date(form.file.lastModified).toISOString();
            const { data } = await upload(api, '/api/import/journal', { ...form, writtenAt }, options);
            return [`In your journal on ${dates.date(data.entry.writtenAt)}.`, ...data.warnings].join(' ');
          }}
        />
      </div>
      <NewEntry />
      {(query !== '' || Boolean(entries.data?.length)) && <SearchField label="Search the journal" onSearch={setQuery} />}
      {query ? (
        <SearchResults kind="journal" query={query} />
      ) : (
        <PagedList list={entries} empty={empty}>
          {(items) =>
            items.map(({ id, text, writtenAt }) => (
              <TextCard key={id} to={linkTo(id)} title={dates.dateTime(writtenAt)}>
                <Prose lineClamp={5} fz={15}>
                  {text.slice(0, PREVIEW_CHARACTERS)}
                </Prose>
              </TextCard>
            ))
          }
        </PagedList>
      )}
      <RecordDrawer
        noun="Entry"
        read={(params) => api.GET('/api/journal/{id}', { params })}
        titleOf={({ writtenAt }) => dates.dateTime(writtenAt)}
      >
        {(entry) => <EntryDetails entry={entry} />}
      </RecordDrawer>
    </Screen>
  );
}
