import type { DateTime, Duration, Zone } from 'luxon';
import type { Extent } from '../message';
import type { Day } from '../resolve/day';

export type PartOfDay = 'morning' | 'lunchtime' | 'afternoon' | 'evening' | 'night';
export type Frequency = 'MINUTELY' | 'HOURLY' | 'DAILY' | 'WEEKLY' | 'MONTHLY' | 'YEARLY';

/** A run of whole days. */
export interface Stretch {
  from: Day;
  /** Exclusive. */
  to: Day;
  unit: 'day' | 'week' | 'weekend' | 'month' | 'year' | 'days';
  label?: string;
}

export interface Clock {
  hour: number;
  minute: number;
  second?: number;
  /** The hour is on the 24-hour clock. Otherwise it may be am or pm. */
  exact: boolean;
}

export type Meaning = (
  | { kind: 'day'; day: Day; byWeeks?: boolean }
  | { kind: 'weekday'; weekday: number; mayBeToday?: boolean }
  | { kind: 'date'; day: number; month?: number; year?: number; shortYear?: boolean }
  | { kind: 'holiday'; inYear: (year: number) => Day | undefined }
  | { kind: 'month'; month: number; year?: number }
  | { kind: 'stretch'; stretch: Stretch }
  /** "The second Tuesday of", "the last day of". */
  | { kind: 'nth'; nth: number; of: number | 'day' | 'week' | 'weekend' }
  /** "The end of", "the week of". */
  | { kind: 'portion'; portion: 'start' | 'middle' | 'end' | 'rest' | 'week' | 'weekend' }
  /** "Two days after", "the Friday before". */
  | { kind: 'offset'; move: (day: Day) => Day }
  | ({ kind: 'clock' } & Clock)
  | { kind: 'part' }
  | { kind: 'zone'; zone: Zone }
  | { kind: 'instant'; at: DateTime<true> }
  | { kind: 'window'; from: DateTime<true>; to: DateTime<true>; label: string }
  | { kind: 'length'; length: Duration<true> }
  | { kind: 'repeat'; frequency: Frequency; interval: number; weekdays?: number[]; attributive?: boolean }
  | { kind: 'count'; count: number }
  /** An hour, a day of the month or neither, depending on its neighbours. */
  | { kind: 'number'; value: number }
  | { kind: 'doubt'; question: string; aboutTime?: boolean }
) & {
  /** The words are often not a date, so they count only next to words that are. */
  weak?: boolean;
  part?: PartOfDay;
};

/** A meaning and where it stands. The extent includes `lead`, the preposition before it. */
export type Piece = Meaning & Extent & { lead: string; words: string };
export type PieceOf<K extends Piece['kind']> = Extract<Piece, { kind: K }>;

export const ofKind = <K extends Piece['kind']>(pieces: readonly Piece[], kind: K): PieceOf<K>[] =>
  pieces.filter((piece): piece is PieceOf<K> => piece.kind === kind);

const CALENDAR_KINDS = new Set(['day', 'weekday', 'date', 'holiday', 'month', 'stretch', 'nth', 'portion', 'offset']);

/** Whether a piece helps to say which day is meant. */
export const isCalendar = ({ kind }: Meaning): boolean => CALENDAR_KINDS.has(kind);

/** Whether a piece's lead can join it to the one before as the end of a range. */
export const closesRange = ({ lead }: Piece): boolean => /^(?:to|until|through|-)$/.test(lead);

/** A piece, and those that touch it. */
export interface Surroundings {
  left: Piece | undefined;
  right: Piece | undefined;
  before: string;
  after: string;
  isWholeText: boolean;
}

export const isFirm = (piece: Piece | undefined): boolean => piece !== undefined && !piece.weak;

/** "Soon" and its like, which give way to any other date in the text. */
export const isHedge = ({ kind, words }: Piece): boolean =>
  kind === 'doubt' && /^(?:soon|asap|some|recent|late)/.test(words);
