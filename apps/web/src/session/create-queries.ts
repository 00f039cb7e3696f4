import { ApiError } from '@edgeai/client';
import { MutationCache, QueryClient } from '@tanstack/react-query';
import { notifyFailure } from '../shared/notify';

/**
 * Every screen reads afresh when it opens or the tab returns, since the assistant, an import or another device may
 * have changed anything. A failed write shows a notification, unless it has `meta: { inline: true }` and shows its own.
 */
export function createQueries(): QueryClient {
  return new QueryClient({
    mutationCache: new MutationCache({
      onError: (error, _variables, _result, { meta }) => {
        if (!meta?.inline && !(error instanceof ApiError && error.status === 401)) notifyFailure(error);
      },
    }),
    defaultOptions: {
      // The server is often on this machine, where being offline changes nothing.
      mutations: { networkMode: 'always' },
      queries: {
        networkMode: 'always',
        staleTime: ({ queryKey }) => (queryKey[0] === 'me' ? 60_000 : 0),
        retry: (failures, error) =>
          failures < 2 && !(error instanceof ApiError && error.status >= 400 && error.status < 500),
      },
    },
  });
}
