import { Button } from '@mantine/core';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useApi } from '../session/use-api';
import { ErrorState } from '../shared/error-state';
import { Section } from '../shared/section';

export function SampleData(): ReactNode {
  const api = useApi();
  const queries = useQueryClient();
  const sample = useQuery({ queryKey: ['sample-data'], queryFn: async () => (await api.GET('/api/sample-data')).data });
  const isLoaded = sample.data?.loaded;
  const toggle = useMutation({
    mutationFn: (): Promise<unknown> => (isLoaded ? api.DELETE('/api/sample-data') : api.POST('/api/sample-data')),
    onSettled: () => queries.invalidateQueries(),
  });
  return (
    <Section
      title="Sample data"
      description={
        isLoaded
          ? 'It is loaded. Removing it takes your changes to it too, and nothing else.'
          : 'Fictional people, events and notes to try things on. They can be removed at any time.'
      }
      actions={
        <Button
          variant="default"
          disabled={isLoaded === undefined}
          loading={toggle.isPending}
          onClick={() => toggle.mutate()}
        >
          {isLoaded ? 'Remove sample data' : 'Load sample data'}
        </Button>
      }
    >
      {sample.error && <ErrorState error={sample.error} onRetry={sample.refetch} />}
    </Section>
  );
}
