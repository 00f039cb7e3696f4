import type { DateTime } from 'luxon';

export interface DateContext {
  /** In the user's zone. */
  now: DateTime<true>;
  /** Such as `en-GB`. Decides the order of numeric dates and the first day of the week. */
  locale: string | null;
  /** Which way to look from `now` when the text does not say. */
  prefer: 'future' | 'past';
}

export interface When {
  /** In the user's zone, or in the zone the text named. Midnight when there is no time. */
  start: DateTime<true>;
  /** Exclusive. From a range or a length. */
  end?: DateTime<true>;
  /** False for a bare time: `start` is then its nearest occurrence in the preferred direction. */
  hasDate: boolean;
  hasTime: boolean;
  /** An RRULE value, of which `start` is the first occurrence. */
  recurrence?: string;
}

export interface Period {
  from: DateTime<true>;
  /** Exclusive. */
  to: DateTime<true>;
  /** Completes "You have nothing …". */
  label: string;
  hasTime: boolean;
}

/** `rest` is the text without its date words. `partial` is what is certain in spite of the question. */
export type Reading<T> = { rest: string } & (
  { status: 'none' } | { status: 'found'; value: T } | { status: 'unclear'; question: string; partial?: When }
);
