import type { Schemas } from '@edgeai/client';
import { Button, SimpleGrid } from '@mantine/core';
import type { UseInfiniteQueryResult } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { PagedList } from '../records/paged-list';
import { useOpenRecord } from '../records/use-open-record';
import { PersonCard } from '../shared/person-card';
import { TalkedTodayButton } from './talked-today-button';

const DRAWN_AT_ONCE = 60;

interface Props {
  people: UseInfiniteQueryResult<Schemas['Connection'][]>;
  empty: ReactNode;
}

export function PeopleList({ people, empty }: Props): ReactNode {
  const { linkTo } = useOpenRecord();
  const [drawn, setDrawn] = useState(DRAWN_AT_ONCE);
  const hasUndrawn = (people.data?.length ?? 0) > drawn;
  return (
    <PagedList list={{ ...people, hasNextPage: people.hasNextPage && !hasUndrawn }} empty={empty}>
      {(items) => (
        <>
          <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xs">
            {items.slice(0, drawn).map((person) => (
              <PersonCard
                key={person.id}
                person={person}
                to={linkTo(person.id)}
                aside={<TalkedTodayButton person={person} compact />}
              />
            ))}
          </SimpleGrid>
          {hasUndrawn && (
            <Button variant="subtle" mx="auto" onClick={() => setDrawn(drawn + DRAWN_AT_ONCE)}>
              Show more
            </Button>
          )}
        </>
      )}
    </PagedList>
  );
}
