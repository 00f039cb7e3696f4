import { Doubt } from '../doubt';
import { ofKind, type PartOfDay, type Piece, type PieceOf } from '../grammar/piece';
import { clockReadings, HOUR } from './clock-readings';
import { nameTime } from './wall-time';

/** In seconds after the midnight that starts the day. */
export interface Times {
  start: number;
  end?: number;
}

export interface TimeSetting {
  text: string;
  /** Readings before this have passed on the day that is meant. */
  notBefore?: number;
  /** Takes either reading of an open hour, because the other end of a range will settle it. */
  lenient?: boolean;
}

const HALF_DAY = 12 * HOUR;
const DAY = 24 * HOUR;

export function partIn(pieces: readonly Piece[]): PartOfDay | undefined {
  const parts = new Set(pieces.flatMap(({ part }) => part ?? []));
  if (parts.has('night') && parts.has('morning')) return 'night';
  if (parts.size > 1 && parts.has('morning')) throw new Doubt('Which part of the day do you mean?');
  return [...parts].at(-1);
}

function clockIn(pieces: readonly Piece[]): PieceOf<'clock'> | undefined {
  const [clock, ...others] = ofKind(pieces, 'clock');
  const rival = others.find(({ hour, minute }) => hour !== clock?.hour || minute !== clock.minute);
  if (clock && rival) throw new Doubt(`Do you mean ${clock.words} or ${rival.words}?`);
  return clock;
}

function resolveClock(
  clock: PieceOf<'clock'>,
  part: PartOfDay | undefined,
  { text, notBefore = 0, lenient }: TimeSetting,
): number {
  const [first = 0, second] = clockReadings(clock, part, text);
  if (part && clock.exact && clock.hour !== 24 && (part === 'morning' ? first >= 13 * HOUR : first < 11 * HOUR)) {
    throw new Doubt(`${nameTime(first)} is not in the ${part}. What time do you mean?`);
  }
  if (!clock.exact && !part && first < notBefore && first < HALF_DAY && first + HALF_DAY >= notBefore)
    return first + HALF_DAY;
  if (second === undefined) return first;
  if (lenient) return first;
  const said = nameTime(first).replace(/^0|:00$/g, '');
  throw new Doubt(`Do you mean ${said} am or ${said} pm?`);
}

/** The time of day in `left`, and the time in `right` at which it ends. */
export function resolveTimes(
  left: readonly Piece[],
  right: readonly Piece[],
  setting: TimeSetting,
  sameDay: boolean,
): Times | undefined {
  const from = clockIn(left);
  const to = clockIn(right);
  if (!from) {
    if (to) throw new Doubt('What time does it start?');
    return undefined;
  }
  const [fromPart, toPart] = [partIn(left), partIn(right)];
  if (!to) return { start: resolveClock(from, fromPart, setting) };
  const lenient = { text: setting.text, lenient: true };
  if (!sameDay)
    return { start: resolveClock(from, fromPart, setting), end: resolveClock(to, toPart, { text: setting.text }) };
  // Two bare figures that would span most of a day are more likely a date, as in "Friday 3-13".
  if (to.lead === '-' && from.lead === '' && /^\d+ \d+$/.test(`${from.words} ${to.words}`)) {
    const hours = to.hour > 12 ? to.hour - from.hour : ((to.hour - from.hour + 11) % 12) + 1;
    if (hours > 9 || hours < 1 || (to.hour > 12 && from.hour < 7))
      throw new Doubt(`Is ${from.words}-${to.words} a date, or a start and an end?`);
  }
  const after = (start: number, end: number, step: number): number =>
    start + ((((end - start) % step) + step) % step || step);
  const endIsKnown = to.exact || toPart !== undefined;
  const end = resolveClock(to, toPart, lenient);
  if (endIsKnown && !from.exact && !fromPart) {
    // "11-1pm" starts at the last eleven before its end, but "9-10pm" does too, and not at 9 am.
    const length =
      after(resolveClock(from, undefined, lenient), end, HALF_DAY) - resolveClock(from, undefined, lenient);
    const start = (end - length + DAY) % DAY;
    return { start, end: start + length };
  }
  // Nobody books 7 pm to 3 am by writing "7 to 3".
  const crossesNoon =
    !from.exact &&
    !fromPart &&
    from.hour >= 7 &&
    from.hour < 12 &&
    to.hour < from.hour &&
    clockReadings(from, undefined, setting.text).length > 1;
  const start = crossesNoon ? resolveClock(from, 'morning', setting) : resolveClock(from, fromPart, setting);
  if (endIsKnown && (end - start) % DAY === 0) throw new Doubt('What time does it end?');
  return { start, end: after(start, end, endIsKnown ? DAY : HALF_DAY) };
}
