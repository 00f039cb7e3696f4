import type { Schemas } from '@edgeai/client';
import { Alert, Divider, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { DeleteButton } from '../records/delete-button';
import { DownloadButton } from '../records/download-button';
import { EditButton } from '../records/edit-button';
import { Prose } from '../records/prose';
import { useDialog } from '../records/use-dialog';
import { useApi } from '../session/use-api';
import { Loaded } from '../shared/loaded';
import { useDates } from '../shared/use-dates';
import { DocumentDialog } from './document-dialog';
import { documentFacts } from './document-facts';
import { DocumentState } from './document-state';

function Opening({ id }: { id: string }): ReactNode {
  const api = useApi();
  const opening = useQuery({
    queryKey: ['documents', id, 'text'],
    queryFn: async () => (await api.GET('/api/documents/{id}/text', { params: { path: { id } } })).data,
    meta: { fixed: true },
  });
  return (
    <Loaded query={opening}>
      {({ text, hasMore }) => (
        <>
          <Prose size="sm">{hasMore ? `${text}…` : text}</Prose>
          {hasMore && (
            <Text size="sm" c="dimmed">
              This is the beginning. All of the document is searched.
            </Text>
          )}
        </>
      )}
    </Loaded>
  );
}

export function DocumentDetails({ document }: { document: Schemas['Document'] }): ReactNode {
  const api = useApi();
  const dates = useDates();
  const editing = useDialog();
  const { id, title, text, status, fileName, warnings } = document;
  const params = { path: { id } };
  return (
    <>
      <Text size="sm" c="dimmed">
        {[fileName !== title && fileName, ...documentFacts(document, dates)].filter(Boolean).join(' · ')}
      </Text>
      <DocumentState document={document} />
      {warnings.length > 0 && <Alert color="yellow">{warnings.join(' ')}</Alert>}
      <Group gap="xs">
        <EditButton label={text === undefined ? 'Rename' : 'Edit'} onClick={editing.open} />
        <DownloadButton read={() => api.GET('/api/documents/{id}/file', { params, parseAs: 'blob' })} />
        <DeleteButton question="Delete this document?" remove={() => api.DELETE('/api/documents/{id}', { params })}>
          “{title}” goes for good, and the assistant will no longer find it.
        </DeleteButton>
      </Group>
      {(text !== undefined || status === 'ready') && <Divider color="var(--line)" />}
      {text === undefined ? status === 'ready' && <Opening id={id} /> : <Prose size="sm">{text}</Prose>}
      <DocumentDialog dialog={editing} document={document} />
    </>
  );
}
