import { ApiError } from '@edgeai/client';
import { Drawer, Stack, Text } from '@mantine/core';
import { skipToken, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Loaded } from '../shared/loaded';
import { CoverContext } from './use-dialog';
import { useOpenRecord } from './use-open-record';

interface Props<Item> {
  /** The title until the record has come. */
  noun: string;
  read: (params: { path: { id: string } }) => Promise<{ data: Item }>;
  titleOf: (record: Item, on: string | null) => string;
  pollWhile?: (record: Item) => boolean;
  children: (record: Item, on: string | null) => ReactNode;
}

/** Shows the record that the address names. */
export function RecordDrawer<Item>({ noun, read, titleOf, pollWhile, children }: Props<Item>): ReactNode {
  const { id, on, close } = useOpenRecord();
  const [isCovered, setCovered] = useState(false);
  // The record stays drawn while the drawer slides shut.
  const [shown, setShown] = useState({ id, on });
  if (id !== null && (id !== shown.id || on !== shown.on)) setShown({ id, on });
  const query = useQuery({
    queryKey: ['record', noun, shown.id],
    queryFn: id === null ? skipToken : async () => (await read({ path: { id } })).data,
    refetchInterval: ({ state }) => (state.data && !state.error && pollWhile?.(state.data) ? 1500 : false),
  });
  const isGone = query.error instanceof ApiError && query.error.status === 404;
  const title = query.data && !isGone ? titleOf(query.data, shown.on) : noun;

  return (
    <Drawer opened={id !== null} onClose={close} closeOnEscape={!isCovered} size={520} title={<bdi>{title}</bdi>}>
      <CoverContext value={setCovered}>
        <Stack gap="lg" key={shown.id}>
          {isGone ? (
            <Text c="dimmed">This has been deleted.</Text>
          ) : (
            <Loaded query={query}>{(record) => children(record, shown.on)}</Loaded>
          )}
        </Stack>
      </CoverContext>
    </Drawer>
  );
}
