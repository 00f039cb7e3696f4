import { type Schemas, upload } from '@edgeai/client';
import { Button } from '@mantine/core';
import { FileText, FileWarning, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EncodedDrop } from '../records/encoded-drop';
import { PagedList } from '../records/paged-list';
import { RecordDrawer } from '../records/record-drawer';
import { SearchField } from '../records/search-field';
import { SearchResults } from '../records/search-results';
import { TextCard } from '../records/text-card';
import { useDialog } from '../records/use-dialog';
import { useOpenRecord } from '../records/use-open-record';
import { useApi } from '../session/use-api';
import { EmptyState } from '../shared/empty-state';
import { Screen } from '../shared/screen';
import { useDates } from '../shared/use-dates';
import { usePages } from '../shared/use-pages';
import { DocumentDetails } from './document-details';
import { DocumentDialog } from './document-dialog';
import { documentFacts } from './document-facts';
import { DocumentState } from './document-state';
import { SearchNotice } from './search-notice';

function isQueued({ status }: Schemas['Document']): boolean {
  return status === 'queued';
}

export function DocumentsScreen(): ReactNode {
  const api = useApi();
  const dates = useDates();
  const { linkTo } = useOpenRecord();
  const writing = useDialog();
  const [query, setQuery] = useState('');
  const documents = usePages(
    ['documents'],
    (cursor) => api.GET('/api/documents', { params: { query: { cursor, limit: 25 } } }),
    isQueued,
  );
  const empty = (
    <EmptyState icon={FileText} title="No documents yet">
      Add a lease, a manual or your notes. The assistant answers from them, and shows the passage it used.
    </EmptyState>
  );

  return (
    <Screen
      title="Documents"
      description="What the assistant can look things up in."
      narrow
      actions={
        <Button variant="default" leftSection={<Plus size={16} />} onClick={writing.open}>
          Write a note
        </Button>
      }
    >
      <EncodedDrop
        label="Drop documents here, or choose some"
        hint="PDF, Word, HTML, Markdown or text, up to 50 MB"
        send={async (form, options) => {
          const { data, response } = await upload(api, '/api/documents', form, options);
          return response.status === 201 ? 'Uploaded.' : `You have this already, as “${data.title}”.`;
        }}
      />
      {documents.data?.some(isQueued) && <SearchNotice />}
      {(query !== '' || Boolean(documents.data?.length)) && <SearchField label="Search documents" onSearch={setQuery} />}
      {query ? (
        <SearchResults kind="documents" query={query} />
      ) : (
        <PagedList list={documents} empty={empty}>
          {(items) =>
            items.map((document) => (
              <TextCard
                key={document.id}
                to={linkTo(document.id)}
                icon={document.status === 'failed' ? FileWarning : FileText}
                title={document.title}
                facts={[...documentFacts(document, dates), document.warnings.length > 0 && 'Read with a warning']}
              >
                <DocumentState document={document} />
              </TextCard>
            ))
          }
        </PagedList>
      )}
      <DocumentDialog dialog={writing} />
      <RecordDrawer
        noun="Document"
        read={(params) => api.GET('/api/documents/{id}', { params })}
        titleOf={({ title }) => title}
        pollWhile={isQueued}
      >
        {(document) => <DocumentDetails document={document} />}
      </RecordDrawer>
    </Screen>
  );
}
