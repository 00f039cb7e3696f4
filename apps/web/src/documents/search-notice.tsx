import { Alert } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useApi } from '../session/use-api';

/** What holds up or limits reading, such as the download of the embedding model. Shown while documents wait. */
export function SearchNotice(): ReactNode {
  const api = useApi();
  const { data: detail } = useQuery({
    queryKey: ['documents', 'search-status'],
    queryFn: async () => (await api.GET('/api/edgeai/status')).data.search.detail ?? null,
    refetchInterval: 5000,
  });
  return detail && <Alert color="yellow" role="status">{detail}</Alert>;
}
