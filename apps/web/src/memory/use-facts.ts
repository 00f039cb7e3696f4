import type { Schemas } from '@edgeai/client';
import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import { useApi } from '../session/use-api';
import { usePages } from '../shared/use-pages';
import type { Category } from './categories';

export function useFacts(
  layer: 'lasting' | 'recent' | 'past',
  category: Category | undefined,
): UseInfiniteQueryResult<Schemas['Fact'][]> {
  const api = useApi();
  return usePages(['knowledge', layer, category], async (cursor) => {
    if (layer !== 'past') {
      const query = { category, cursor, limit: 20, verified: layer === 'lasting' ? 'true' : 'false' } as const;
      return api.GET('/api/knowledge', { params: { query } });
    }
    // The list has stale facts only among the others.
    const { data } = await api.GET('/api/knowledge', { params: { query: { category, cursor, limit: 200, stale: 'true' } } });
    return { data: { ...data, items: data.items.filter(({ stale }) => stale) } };
  });
}
