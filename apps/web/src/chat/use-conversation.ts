import { type Client, listAll } from '@edgeai/client';
import { useQuery, useQueryClient, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { useApi } from '../session/use-api';
import { LiveTurns } from './live-turns';
import { type Turn, turnsOf } from './turn';

async function readTurns(api: Client, conversationId: string): Promise<Turn[]> {
  const messages = await listAll(async (cursor) => {
    const params = { path: { conversationId }, query: { cursor } };
    const { data } = await api.GET('/api/chat-history/{conversationId}', { params });
    return { data: { items: data.messages, nextCursor: data.nextCursor } };
  });
  return turnsOf(messages);
}

/** The history is read once, as the screen opens. A turn that was running then is resumed. */
export function useConversation(
  conversationId: string | undefined,
  onBegun: (conversationId: string) => void,
): { history: UseQueryResult<Turn[]>; turns: Turn[]; live: LiveTurns } {
  const api = useApi();
  const queries = useQueryClient();
  const [opened] = useState(conversationId);
  const [live] = useState(() => {
    const onChange = (): void => void queries.invalidateQueries({ queryKey: ['conversations'] });
    return new LiveTurns(api, opened, { onBegun, onChange });
  });
  const liveTurns = useSyncExternalStore(live.subscribe, live.snapshot);
  const history = useQuery({
    queryKey: ['conversation', opened],
    queryFn: () => (opened === undefined ? [] : readTurns(api, opened)),
    initialData: opened === undefined ? [] : undefined,
    staleTime: 'static',
    gcTime: 0,
  });

  const stored = history.data;
  useEffect(() => {
    for (const turn of stored ?? []) if (turn.status === 'pending') live.resume(turn);
  }, [stored, live]);

  const turns = useMemo(
    () => [...new Map([...(stored ?? []), ...liveTurns].map((turn) => [turn.key, turn])).values()],
    [stored, liveTurns],
  );
  return { history, turns, live };
}
