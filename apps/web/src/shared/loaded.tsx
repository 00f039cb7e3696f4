import { Skeleton, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { ErrorState } from './error-state';

interface Props<Data> {
  query: { data: Data | undefined; error: Error | null; refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

/** Draws a query's data, and until there is some, a placeholder or the reason. */
export function Loaded<Data>({ query, children }: Props<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (query.error) return <ErrorState error={query.error} onRetry={query.refetch} />;
  return (
    <Stack gap="sm" role="status" aria-label="Loading" aria-busy>
      <Skeleton h={44} opacity={0.5} />
      <Skeleton h={44} opacity={0.3} />
    </Stack>
  );
}
