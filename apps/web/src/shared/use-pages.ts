import { keepPreviousData, type QueryKey, useInfiniteQuery, type UseInfiniteQueryResult } from '@tanstack/react-query';

interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

/** A list that is read a page at a time. `data` holds the items so far; `pollWhile` keeps unfinished ones fresh. */
export function usePages<Item>(
  queryKey: QueryKey,
  readPage: (cursor: string | undefined) => Promise<{ data: Page<Item> }>,
  pollWhile?: (item: Item) => boolean,
): UseInfiniteQueryResult<Item[]> {
  return useInfiniteQuery({
    queryKey,
    queryFn: async ({ pageParam }) => (await readPage(pageParam)).data,
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ nextCursor }) => nextCursor,
    select: ({ pages }) => pages.flatMap(({ items }) => items),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) =>
      pollWhile && state.data?.pages.some(({ items }) => items.some(pollWhile)) ? 1500 : false,
  });
}
