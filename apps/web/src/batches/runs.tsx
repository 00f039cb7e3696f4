import { Layers } from 'lucide-react';
import type { ReactNode } from 'react';
import { PagedList } from '../records/paged-list';
import { TextCard } from '../records/text-card';
import { useApi } from '../session/use-api';
import { EmptyState } from '../shared/empty-state';
import { useDates } from '../shared/use-dates';
import { usePages } from '../shared/use-pages';
import { BatchProgress, isUnfinished } from './batch-progress';
import { NewRun } from './new-run';

export function Runs(): ReactNode {
  const api = useApi();
  const dates = useDates();
  const runs = usePages(
    ['runs'],
    (cursor) => api.GET('/api/runs', { params: { query: { cursor, limit: 20 } } }),
    isUnfinished,
  );
  const empty = (
    <EmptyState icon={Layers} title="No runs yet">
      Run one prompt over every row of a table. With several models, you see which answers best, and how fast.
    </EmptyState>
  );
  return (
    <>
      <NewRun />
      <PagedList list={runs} empty={empty}>
        {(items) =>
          items.map(({ id, fileName, models, createdAt, status, counts, holdUp }) => (
            <TextCard
              key={id}
              to={`/batches/${id}`}
              title={fileName}
              facts={[models.join(', '), dates.dateTime(createdAt)]}
            >
              <BatchProgress status={status} counts={counts} holdUp={holdUp} />
            </TextCard>
          ))
        }
      </PagedList>
    </>
  );
}
