import { Stack } from '@mantine/core';
import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ErrorState } from '../shared/error-state';
import { LoadMore } from '../shared/load-more';
import { Loaded } from '../shared/loaded';

interface Props<Item> {
  list: UseInfiniteQueryResult<Item[]>;
  empty: ReactNode;
  children: (items: Item[]) => ReactNode;
}

/** When a later read fails, what was read stays, with the reason below it. */
export function PagedList<Item>({ list, empty, children }: Props<Item>): ReactNode {
  return (
    <Loaded query={list}>
      {(items) => (
        <Stack gap="xs">
          {items.length === 0 && !list.hasNextPage ? empty : children(items)}
          {list.error && <ErrorState error={list.error} onRetry={list.refetch} />}
          <LoadMore list={list} />
        </Stack>
      )}
    </Loaded>
  );
}
