import { type Schemas, upload } from '@edgeai/client';
import { NativeSelect } from '@mantine/core';
import { FileJson } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { PagedList } from '../records/paged-list';
import { useApi } from '../session/use-api';
import { EmptyState } from '../shared/empty-state';
import { FileDrop } from '../shared/file-drop';
import { notifyFailure } from '../shared/notify';
import { usePages } from '../shared/use-pages';
import { isUnfinished } from './batch-progress';
import { RequestBatch } from './request-batch';

type Endpoint = Schemas['OpenAiBatch']['endpoint'];

const ENDPOINTS: Endpoint[] = ['/v1/chat/completions', '/v1/responses', '/v1/embeddings'];

/** Batches in OpenAI's format, whether they were made here or by a program. */
export function RequestBatches(): ReactNode {
  const api = useApi();
  const [endpoint, setEndpoint] = useState<Endpoint>('/v1/chat/completions');
  const batches = usePages(
    ['batches'],
    async (after) => {
      const { data } = await api.GET('/v1/batches', { params: { query: { after } } });
      return { data: { items: data.data, nextCursor: data.has_more ? data.last_id : null } };
    },
    isUnfinished,
  );
  const empty = (
    <EmptyState icon={FileJson} title="No request files yet">
      Files in the format of OpenAI’s Batch API run here. So do the batches that your programs send.
    </EmptyState>
  );
  return (
    <>
      <NativeSelect
        label="The requests go to"
        maw={280}
        data={ENDPOINTS}
        value={endpoint}
        onChange={({ target }) => setEndpoint(target.value as Endpoint)}
      />
      <FileDrop
        label="Drop request files here, or choose some"
        hint="JSONL, with custom_id, method, url and body on each line"
        send={async (file, options) => {
          const { data } = await upload(api, '/v1/files', { file, purpose: 'batch' }, options);
          const body = { input_file_id: data.id, endpoint, completion_window: '24h', metadata: { file: file.name } };
          // The batch keeps the content until it ends, and this screen has no list of files to delete it from later.
          await api
            .POST('/v1/batches', { body })
            .finally(() => api.DELETE('/v1/files/{id}', { params: { path: { id: data.id } } }).catch(notifyFailure));
          return 'Queued.';
        }}
      />
      <PagedList list={batches} empty={empty}>
        {(items) => items.map((batch) => <RequestBatch key={batch.id} batch={batch} />)}
      </PagedList>
    </>
  );
}
