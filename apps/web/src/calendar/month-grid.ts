import { type Day, dayAfter, weekdayOf } from '../records/days';

/** The whole weeks that cover the month of a day. */
export function monthGrid(day: Day, firstWeekday: number): Day[][] {
  const first = `${day.slice(0, 7)}-01`;
  const nextMonth = dayAfter(first, { months: 1 });
  const weeks: Day[][] = [];
  let start = dayAfter(first, { days: -((weekdayOf(first) - firstWeekday + 7) % 7) });
  for (; Date.parse(start) < Date.parse(nextMonth); start = dayAfter(start, { days: 7 })) {
    weeks.push(Array.from({ length: 7 }, (_, days) => dayAfter(start, { days })));
  }
  return weeks;
}
