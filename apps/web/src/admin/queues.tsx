import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useApi } from '../session/use-api';
import { Loaded } from '../shared/loaded';
import { Section } from '../shared/section';
import { WideTable } from '../shared/wide-table';

const POLL_MILLISECONDS = 3000;

export function Queues(): ReactNode {
  const api = useApi();
  const queues = useQuery({
    queryKey: ['admin', 'queues'],
    queryFn: async () => (await api.GET('/api/admin/queues')).data.items,
    refetchInterval: ({ state }) =>
      state.data?.some(({ waiting, active }) => waiting + active > 0) ? POLL_MILLISECONDS : false,
  });
  return (
    <Section title="Queues">
      <Loaded query={queues}>
        {(items) => (
          <WideTable
            label="Table of queues"
            head={['Queue', 'Waiting', 'Active', 'Delayed', 'Dead']}
            rows={items.map(({ queue, waiting, active, delayed, dead }) => [queue, waiting, active, delayed, dead])}
          />
        )}
      </Loaded>
    </Section>
  );
}
