import { type Schemas, upload } from '@edgeai/client';
import { AudioLines } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { PagedList } from '../records/paged-list';
import { RecordDrawer } from '../records/record-drawer';
import { SearchField } from '../records/search-field';
import { SearchResults } from '../records/search-results';
import { TextCard } from '../records/text-card';
import { useOpenRecord } from '../records/use-open-record';
import { useApi } from '../session/use-api';
import { EmptyState } from '../shared/empty-state';
import { FileDrop } from '../shared/file-drop';
import { Screen } from '../shared/screen';
import { useDates } from '../shared/use-dates';
import { usePages } from '../shared/use-pages';
import { clockTime } from './clock-time';
import { NoteDetails } from './note-details';
import { RecordButton } from './record-button';
import { Transcript } from './transcript';

/** A note can wait days for a transcription server, so it is asked after only now and then. */
const HELD_UP_MILLISECONDS = 20_000;

function isTranscribing({ status, detail }: Schemas['VoiceNote']): boolean {
  return status === 'queued' && detail === null;
}

export function VoiceNotesScreen(): ReactNode {
  const api = useApi();
  const dates = useDates();
  const { linkTo } = useOpenRecord();
  const [query, setQuery] = useState('');
  const notes = usePages(
    ['voice-notes'],
    (cursor) => api.GET('/api/voice-notes', { params: { query: { cursor, limit: 25 } } }),
    isTranscribing,
  );
  const { refetch } = notes;
  const isWaiting = notes.data?.some(({ status }) => status === 'queued');
  useEffect(() => {
    const timer = isWaiting ? setInterval(() => void refetch(), HELD_UP_MILLISECONDS) : undefined;
    return () => clearInterval(timer);
  }, [isWaiting, refetch]);
  const empty = (
    <EmptyState icon={AudioLines} title="No voice notes yet">
      Record a thought, or drop a recording here. Once it is written down, the assistant can find it.
    </EmptyState>
  );

  return (
    <Screen title="Voice notes" description="Say it now, find it later." narrow actions={<RecordButton />}>
      <FileDrop
        label="Drop recordings here, or choose some"
        hint="WAV, MP3, M4A, OGG, WebM or FLAC, up to 50 MB"
        send={async (file, options) => {
          const recordedAt = new Date(file.lastModified).toISOString();
          const { data, response } = await upload(api, '/api/voice-notes', { file, recordedAt }, options);
          return response.status === 201 ? 'Uploaded.' : `You have this already, as “${data.title}”.`;
        }}
      />
      {(query !== '' || Boolean(notes.data?.length)) && <SearchField label="Search voice notes" onSearch={setQuery} />}
      {query ? (
        <SearchResults kind="voice-notes" query={query} />
      ) : (
        <PagedList list={notes} empty={empty}>
          {(items) =>
            items.map((note) => (
              <TextCard
                key={note.id}
                to={linkTo(note.id)}
                icon={AudioLines}
                title={note.title}
                facts={[dates.dateTime(note.recordedAt), note.durationSeconds !== null && clockTime(note.durationSeconds)]}
              >
                <Transcript note={note} lines={3} />
              </TextCard>
            ))
          }
        </PagedList>
      )}
      <RecordDrawer
        noun="Voice note"
        read={(params) => api.GET('/api/voice-notes/{id}', { params })}
        titleOf={({ title }) => title}
        pollWhile={isTranscribing}
      >
        {(note) => <NoteDetails note={note} />}
      </RecordDrawer>
    </Screen>
  );
}
