import type { Schemas } from '@edgeai/client';
import { Text, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Day } from '../records/days';
import { useOpenRecord } from '../records/use-open-record';
import { eventTime } from '../shared/event-time';
import { useDates } from '../shared/use-dates';
import classes from './calendar.module.css';
import { daysCovered } from './events-by-day';

const MOST_LINES = 3;

interface Props {
  day: Day;
  events: Schemas['Event'][];
  onShowAll: () => void;
}

/** What fits of a day's events in its cell of the month. */
export function DayEvents({ day, events, onShowAll }: Props): ReactNode {
  const dates = useDates();
  const { linkTo } = useOpenRecord();
  const shown = events.length > MOST_LINES ? events.slice(0, MOST_LINES - 1) : events;
  return (
    <>
      {shown.map((event) => {
        const { first, last } = daysCovered(event, dates.timeZone);
        const isLong = event.allDay || first !== last;
        return (
          <Link
            key={`${event.id} ${event.recurrenceId ?? ''}`}
            to={linkTo(event.id, event.recurrenceId)}
            className={classes.chip}
            data-long={isLong || undefined}
            title={`${event.title}\n${eventTime(event, dates)}`}
          >
            {!isLong && <span>{dates.time(event.start)} </span>}
            <bdi>{event.title}</bdi>
          </Link>
        );
      })}
      {shown.length < events.length && (
        <UnstyledButton
          className={classes.chip}
          aria-label={`${events.length - shown.length} more on ${dates.date(day)}`}
          onClick={onShowAll}
        >
          <Text span inherit>
            {events.length - shown.length} more
          </Text>
        </UnstyledButton>
      )}
    </>
  );
}
