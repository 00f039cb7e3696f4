import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useApi } from '../session/use-api';
import { ErrorState } from '../shared/error-state';
import { Loaded } from '../shared/loaded';
import { Screen } from '../shared/screen';
import { isUnfinished } from './batch-progress';
import { RunDetails } from './run-details';

export function RunScreen(): ReactNode {
  const api = useApi();
  const { id = '' } = useParams();
  const run = useQuery({
    queryKey: ['runs', id],
    queryFn: async () => (await api.GET('/api/runs/{id}', { params: { path: { id } } })).data,
    refetchInterval: ({ state }) => (state.data && isUnfinished(state.data) ? 1500 : false),
  });
  return (
    <Screen
      title="Bulk run"
      actions={
        <Button variant="subtle" component={Link} to="/batches" leftSection={<ArrowLeft size={16} />}>
          All batches
        </Button>
      }
    >
      {run.data && run.error && <ErrorState error={run.error} onRetry={run.refetch} />}
      <Loaded query={run}>{(data) => <RunDetails key={id} run={data} />}</Loaded>
    </Screen>
  );
}
