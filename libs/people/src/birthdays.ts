import type { UserId } from '@edgeai/schemas';
import type { DateTime } from 'luxon';
import type { Connection } from './connection';
import type { Connections } from './connections';

export interface Birthday {
  connection: Connection;
  day: DateTime<true>;
  /** Unknown when the birthday has no year. */
  age: number | undefined;
}

/** In a year without it, 29 February is kept on the 28th. */
function datesKeptOn(day: DateTime<true>): string[] {
  const date = day.toISODate().slice(-5);
  return date === '02-28' && !day.isInLeapYear ? [date, '02-29'] : [date];
}

/**
 * The first birthdays from `from` until `to`, soonest first, a year ahead at most. Hashed days cannot be sorted, so
 * it asks for ever longer runs of days until it has enough.
 */
export async function upcomingBirthdays(
  connections: Connections,
  userId: UserId,
  { from, to }: { from: DateTime<true>; to: DateTime<true> },
  limit: number,
): Promise<Birthday[]> {
  const first = from.startOf('day');
  const length = Math.ceil(Math.min(to.diff(first, 'days').days, first.plus({ years: 1 }).diff(first, 'days').days));
  const found: Birthday[] = [];
  for (let offset = 0, run = 2; offset < length && found.length < limit; offset += run, run *= 3) {
    const days = Array.from({ length: Math.min(run, length - offset) }, (_, index) =>
      first.plus({ days: offset + index }),
    );
    const born = await connections.bornOn(userId, days.flatMap(datesKeptOn));
    for (const day of days) {
      const dates = datesKeptOn(day);
      for (const connection of born.filter(({ birthday }) => dates.includes(birthday?.slice(-5) ?? ''))) {
        const year = Number(connection.birthday?.slice(0, 4));
        found.push({ connection, day, age: year < day.year ? day.year - year : undefined });
      }
    }
  }
  return found.slice(0, limit);
}
