import type { Schemas } from '@edgeai/client';
import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import { useApi } from '../session/use-api';
import { usePages } from '../shared/use-pages';

export type PeopleOrder = 'name' | 'reconnect';

const MOST_SORTED = 2000;
const byName = new Intl.Collator(undefined, { numeric: true });

/**
 * Names are sealed, so the server cannot sort by them. A list of up to `MOST_SORTED` is read whole and sorted here, and
 * a longer one stays in the order it was added.
 */
export function usePeople(order: PeopleOrder, q: string): UseInfiniteQueryResult<Schemas['Connection'][]> {
  const api = useApi();
  return usePages(['connections', order, q], async (first) => {
    if (order === 'reconnect') {
      return api.GET('/api/connections', { params: { query: { order, q, cursor: first, limit: 30 } } });
    }
    const items: Schemas['Connection'][] = [];
    let cursor = first;
    do {
      const { data } = await api.GET('/api/connections', { params: { query: { q, cursor, limit: 500 } } });
      items.push(...data.items);
      cursor = data.nextCursor ?? undefined;
    } while (cursor !== undefined && items.length < MOST_SORTED);
    if (first === undefined && cursor === undefined) items.sort((one, other) => byName.compare(one.name, other.name));
    return { data: { items, nextCursor: cursor ?? null } };
  });
}
