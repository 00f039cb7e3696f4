import { UnstyledButton } from '@mantine/core';
import { Info } from 'luxon';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { type Day, dayAfter } from '../records/days';
import { useApi } from '../session/use-api';
import { ErrorState } from '../shared/error-state';
import { LoadMore } from '../shared/load-more';
import { useDates } from '../shared/use-dates';
import { usePages } from '../shared/use-pages';
import classes from './calendar.module.css';
import { DayEvents } from './day-events';
import { eventsByDay } from './events-by-day';
import { monthGrid } from './month-grid';

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };

interface Props {
  day: Day;
  onAdd: (day: Day) => void;
  onShowDay: (day: Day) => void;
}

/** The days are one stop for Tab, and the arrow keys move among them. */
export function MonthView({ day: chosen, onAdd, onShowDay }: Props): ReactNode {
  const api = useApi();
  const dates = useDates();
  const weeks = monthGrid(chosen, Info.getStartOfWeek({ locale: dates.locale ?? navigator.language }));
  const days = weeks.flat();
  const from = days[0] ?? chosen;
  const to = dayAfter(from, { days: days.length });
  const events = usePages(['events', from, to], (cursor) =>
    api.GET('/api/events', { params: { query: { from, to, cursor, limit: 500 } } }),
  );
  const byDay = eventsByDay(events.data ?? [], from, to, dates.timeZone);
  const [focused, setFocused] = useState(chosen);
  const stop = days.includes(focused) ? focused : chosen;
  const today = dates.today();

  function move(event: KeyboardEvent<HTMLElement>, day: Day): void {
    const step = STEPS[event.key];
    if (step === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = `[data-day="${dayAfter(day, { days: step })}"]`;
    event.currentTarget.closest('table')?.querySelector<HTMLElement>(next)?.focus();
  }

  return (
    <>
      {events.error && <ErrorState error={events.error} onRetry={events.refetch} />}
      <table className={classes.month} aria-label="Month" aria-busy={events.isPending || events.isPlaceholderData}>
        <thead>
          <tr>
            {days.slice(0, 7).map((day) => (
              <th key={day} scope="col">
                {dates.format(day, { weekday: 'short' })}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {weeks.map((week) => (
            <tr key={week[0]}>
              {week.map((day) => (
                <td
                  key={day}
                  data-outside={day.slice(0, 7) !== chosen.slice(0, 7) || undefined}
                  onClick={({ target, currentTarget }) => target === currentTarget && onAdd(day)}
                >
                  <UnstyledButton
                    className={classes.day}
                    data-day={day}
                    tabIndex={day === stop ? 0 : -1}
                    aria-label={`Add an event on ${dates.format(day, { dateStyle: 'full' })}`}
                    aria-current={day === today ? 'date' : undefined}
                    onFocus={() => setFocused(day)}
                    onKeyDown={(event) => move(event, day)}
                    onClick={() => onAdd(day)}
                  >
                    {Number(day.slice(8))}
                  </UnstyledButton>
                  <DayEvents day={day} events={byDay.get(day) ?? []} onShowAll={() => onShowDay(day)} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <LoadMore list={events} />
    </>
  );
}
