import type { Schemas } from '@edgeai/client';
import type { ReactNode } from 'react';
import { eventTime } from './event-time';
import { type CardProps, RecordCard } from './record-card';
import classes from './record-card.module.css';
import { useDates } from './use-dates';

export function EventCard({ event, ...rest }: CardProps & { event: Schemas['Event'] }): ReactNode {
  const dates = useDates();
  return (
    <RecordCard
      {...rest}
      figure={
        <div className={classes.day} aria-hidden>
          <small>{dates.format(event.start, { month: 'short' })}</small>
          {Number(dates.dayOf(event.start).slice(-2))}
        </div>
      }
      title={event.title}
      lines={[
        [eventTime(event, dates)],
        [event.kind === 'reminder' && 'Reminder', event.location, event.recurrence && 'Repeats'],
      ]}
    />
  );
}
