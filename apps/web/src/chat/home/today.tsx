import { Anchor, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '../../session/use-api';
import { EventCard } from '../../shared/event-card';
import { Loaded } from '../../shared/loaded';
import { PersonCard } from '../../shared/person-card';
import { recordLink } from '../../shared/record-link';

const SHOWN = 3;
const WEEK_MILLISECONDS = 7 * 86_400_000;

function Column({
  title,
  to,
  empty,
  cards,
}: {
  title: string;
  to: string;
  empty: string;
  cards: ReactNode[];
}): ReactNode {
  return (
    <Stack component="section" gap={8}>
      <Title order={2} fz="lg" px={4}>
        <Anchor component={Link} to={to} inherit c="inherit">
          {title}
        </Anchor>
      </Title>
      {cards.length > 0 ? (
        cards
      ) : (
        <Text size="sm" c="dimmed" px={4}>
          {empty}
        </Text>
      )}
    </Stack>
  );
}

/** What is worth knowing before anything is asked. */
export function Today(): ReactNode {
  const api = useApi();
  const today = useQuery({
    queryKey: ['today'],
    async queryFn() {
      const range = { from: new Date().toISOString(), to: new Date(Date.now() + WEEK_MILLISECONDS).toISOString() };
      const [events, people] = await Promise.all([
        api.GET('/api/events', { params: { query: { ...range, limit: SHOWN } } }),
        api.GET('/api/connections', { params: { query: { order: 'reconnect', limit: SHOWN } } }),
      ]);
      return { events: events.data.items, people: people.data.items };
    },
  });

  return (
    <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="md" verticalSpacing="lg" mt="lg">
      <Loaded query={today}>
        {({ events, people }) => (
          <>
            <Column
              title="Coming up"
              to="/calendar"
              empty="Nothing in the next seven days. To plan something, say “Lunch with Maya on Friday at noon”."
              cards={events.map((event) => (
                <EventCard key={event.id + event.start} event={event} to={recordLink('events', event.id)} />
              ))}
            />
            <Column
              title="Get back in touch"
              to="/people"
              empty="Nobody is waiting to hear from you. To add someone, say “Add Maya Chen from Acme”."
              cards={people.map((person) => (
                <PersonCard key={person.id} person={person} to={recordLink('connections', person.id)} />
              ))}
            />
          </>
        )}
      </Loaded>
    </SimpleGrid>
  );
}
