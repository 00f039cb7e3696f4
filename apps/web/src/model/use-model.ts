import { ApiError, type Schemas, startModel } from '@edgeai/client';
import {
  useIsMutating,
  useMutation,
  type UseMutationResult,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from '@tanstack/react-query';
import { useApi } from '../session/use-api';

type Status = Schemas['Status'];

const STATUS = ['status'];
const START = ['start-model'];
const POLL_MILLISECONDS = 2000;

export function isUnderWay({ state }: Schemas['ModelStatus']): boolean {
  return state === 'downloading' || state === 'loading';
}

/**
 * Asking for the status wakes workers that have scaled to zero. So it is asked once, and again only while the tab is
 * visible and a start that this page does not follow by stream is under way.
 */
export function useModel(): {
  status: UseQueryResult<Status>;
  start: UseMutationResult<void, Error, void>;
  stop: UseMutationResult<void, Error, void>;
} {
  const api = useApi();
  const queries = useQueryClient();
  const isStreaming = useIsMutating({ mutationKey: START }) > 0;
  const status = useQuery({
    queryKey: STATUS,
    queryFn: async () => (await api.GET('/api/edgeai/status')).data,
    refetchOnWindowFocus: false,
    refetchInterval: ({ state }) =>
      !isStreaming && state.data && isUnderWay(state.data.model) ? POLL_MILLISECONDS : false,
  });
  const onSettled = (): Promise<unknown> =>
    Promise.all([STATUS, ['admin']].map((queryKey) => queries.invalidateQueries({ queryKey })));
  const start = useMutation({
    mutationKey: START,
    async mutationFn() {
      try {
        for await (const { event, data } of startModel(api)) {
          queries.setQueryData<Status>(STATUS, (known) =>
            event === 'done' ? data : known && { ...known, model: data },
          );
        }
      } catch (error) {
        // Stopping the download ends the stream this way.
        if (!(error instanceof ApiError && error.code === 'cancelled')) throw error;
      }
    },
    onSettled,
  });
  const stop = useMutation({
    async mutationFn() {
      await api.POST('/api/edgeai/stop');
    },
    onSettled,
  });
  return { status, start, stop };
}
