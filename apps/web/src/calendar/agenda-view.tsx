import type { Schemas } from '@edgeai/client';
import { Text, Title } from '@mantine/core';
import { CalendarDays } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Day } from '../records/days';
import { PagedList } from '../records/paged-list';
import { useOpenRecord } from '../records/use-open-record';
import { useApi } from '../session/use-api';
import { EmptyState } from '../shared/empty-state';
import { eventTime } from '../shared/event-time';
import { useDates } from '../shared/use-dates';
import { usePages } from '../shared/use-pages';
import classes from './calendar.module.css';
import { daysCovered, eventsByFirstDay } from './events-by-day';

function AgendaRow({ event, day }: { event: Schemas['Event']; day: Day }): ReactNode {
  const dates = useDates();
  const { linkTo } = useOpenRecord();
  const { id, recurrenceId, title, start, end, allDay, location, kind } = event;
  const { first, last } = daysCovered(event, dates.timeZone);
  const span = first === last ? !allDay && end !== start && `Until ${dates.time(end)}` : eventTime(event, dates);
  return (
    <Link to={linkTo(id, recurrenceId)} className={classes.agendaRow}>
      <Text size="sm" c="dimmed">
        {first < day ? 'Ongoing' : allDay ? 'All day' : dates.time(start)}
      </Text>
      <div>
        <Text fz={15} fw={550}>
          <bdi>{title}</bdi>
        </Text>
        <Text fz={13} c="dimmed">
          {[kind === 'reminder' && 'Reminder', span, location, recurrenceId && 'Repeats'].filter(Boolean).join(' · ')}
        </Text>
      </div>
    </Link>
  );
}

/** What is on from a day onwards. */
export function AgendaView({ from }: { from: Day }): ReactNode {
  const api = useApi();
  const dates = useDates();
  const events = usePages(['events', from], (cursor) =>
    api.GET('/api/events', { params: { query: { from, cursor, limit: 40 } } }),
  );
  const today = dates.today();
  const empty = (
    <EmptyState icon={CalendarDays} title="Nothing planned">
      There is nothing from {from === today ? 'today' : dates.date(from)} on. Add an event, import a calendar, or tell
      the assistant: “Lunch with Maya on Friday at noon”.
    </EmptyState>
  );
  return (
    <PagedList list={events} empty={empty}>
      {(items) =>
        [...eventsByFirstDay(items, from, dates.timeZone)].map(([day, listed]) => (
          <section key={day} className={classes.agendaDay} data-today={day === today || undefined}>
            <Title order={3}>{day === today ? 'Today' : dates.date(day)}</Title>
            <div>
              {listed.map((event) => (
                <AgendaRow key={`${event.id} ${event.recurrenceId ?? ''}`} event={event} day={day} />
              ))}
            </div>
          </section>
        ))
      }
    </PagedList>
  );
}
