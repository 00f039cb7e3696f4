import type { Schemas } from '@edgeai/client';
import { Highlight, Stack, Text } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useApi } from '../session/use-api';
import { counted } from '../shared/counted';
import { Loaded } from '../shared/loaded';
import { useDates } from '../shared/use-dates';
import { NothingFound } from './nothing-found';
import { TextCard } from './text-card';
import { useOpenRecord } from './use-open-record';

const LEAD_CHARACTERS = 120;

/** A passage can be longer than its card, so it begins shortly before the first word that was asked for. */
function fromFirstMatch(text: string, words: string[]): string {
  const places = words.map((word) => text.toLowerCase().indexOf(word.toLowerCase())).filter((place) => place >= 0);
  const first = places.length > 0 ? Math.min(...places) : 0;
  const cut = first > LEAD_CHARACTERS ? text.indexOf(' ', first - LEAD_CHARACTERS / 2) : -1;
  return cut >= 0 && cut < first ? `…${text.slice(cut)}` : text;
}

/** The best passages of one kind of record, by words and by meaning. */
export function SearchResults({ kind, query }: { kind: Schemas['Hit']['kind']; query: string }): ReactNode {
  const api = useApi();
  const dates = useDates();
  const { linkTo } = useOpenRecord();
  const search = useQuery({
    queryKey: ['search', kind, query],
    queryFn: async ({ signal }) => {
      const [found, status] = await Promise.all([
        api.POST('/api/search', { body: { query, in: [kind], limit: 20 }, signal }),
        api.GET('/api/edgeai/status', { signal }),
      ]);
      return { hits: found.data.items, isBehind: status.data.pending > 0 };
    },
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => (state.data?.isBehind ? 3000 : false),
  });
  const words = query.split(/\s+/).filter((word) => word.length > 2);

  return (
    <Loaded query={search.error ? { ...search, data: undefined } : search}>
      {({ hits }) => (
        <Stack gap="xs">
          <Text size="sm" c="dimmed" role="status">
            {hits.length > 0 && `${counted(hits.length, 'match', 'matches')}, best first`}
          </Text>
          {hits.length === 0 && <NothingFound />}
          {hits.map(({ id, title, text, heading, page, at }) => (
            <TextCard
              key={id}
              to={linkTo(id)}
              title={kind === 'journal' && at ? dates.date(at) : title}
              facts={[page !== undefined && `Page ${page}`, heading]}
            >
              {kind !== 'knowledge' && (
                <Highlight highlight={words} size="sm" lineClamp={4} dir="auto">
                  {fromFirstMatch(text, words)}
                </Highlight>
              )}
            </TextCard>
          ))}
        </Stack>
      )}
    </Loaded>
  );
}
