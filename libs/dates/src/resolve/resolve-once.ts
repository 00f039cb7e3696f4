import type { DateTime, Zone } from 'luxon';
import { Doubt } from '../doubt';
import { isCalendar, ofKind, type Piece, type Stretch } from '../grammar/piece';
import type { When } from '../reading';
import { settle } from '../settle';
import { type Day, dayOf, nameDay } from './day';
import type { Frame } from './frame';
import { knowing } from './knowing';
import { nearestDayAt } from './nearest-day-at';
import { requireExactTime } from './require-exact-time';
import { partIn, resolveTimes, type Times } from './resolve-times';
import { type Range, resolveEnds, splitRange } from './split-range';
import { existingWallTime, wallTime } from './wall-time';
import { withLength } from './with-length';
import { zoneIn } from './zone-in';

function singleDay(stretch: Stretch | undefined, pieces: Piece[]): Day | undefined {
  if (!stretch || stretch.unit === 'day') return stretch?.from;
  const isDeadline = ofKind(pieces, 'portion').some(
    ({ portion, lead, words }) => portion === 'end' && words !== 'late' && /by|until|through/.test(lead),
  );
  if (isDeadline && !pieces.some(({ words }) => words.includes('week'))) return stretch.to.minus({ days: 1 });
  throw new Doubt(stretch.label ? `Which day ${stretch.label}?` : 'Which day do you mean?');
}

function fromInstant(start: DateTime<true>, { left, right }: Range, frame: Frame, text: string): When {
  const when = { start, hasDate: true, hasTime: true };
  const others = left.filter(({ kind }) => kind !== 'length');
  const [first] = resolveEnds({ left, right: [] }, frame);
  if (others.filter((piece) => !isCalendar(piece)).length > 1 || (first && !first.from.equals(dayOf(start)))) {
    throw new Doubt('That names two times. Which one do you mean?');
  }
  if (right.length === 0) return when;
  const until = resolveOnce(
    right.map((piece) => ({ ...piece, lead: '' })),
    { ...frame, now: start, prefer: 'future' },
    text,
  );
  if (!until.hasTime || until.start <= start) throw new Doubt('What time does it end?', when);
  return { ...when, end: until.start };
}

/** A weekday with nothing to say which week, said on that same weekday. */
function isTodayByName(left: Piece[], day: Day, frame: Frame): boolean {
  const [only, other] = left.filter(isCalendar);
  return only?.kind === 'weekday' && !only.mayBeToday && !other && day.equals(frame.today);
}

function timed(day: Day, lastDay: Day | undefined, times: Times, zone: Zone, hasDate: boolean): When {
  const start = existingWallTime(day, times.start, zone);
  if (times.end === undefined) return { start, hasDate, hasTime: true };
  const end = existingWallTime(lastDay ?? day, times.end, zone);
  if (end <= start) throw new Doubt('That ends before it starts. When does it end?');
  return { start, end, hasDate, hasTime: true };
}

/** Runs `readDay`, and keeps the time of day, if that is certain, with any doubt about the day. */
function knowingTime<T>(pieces: Piece[], frame: Frame, text: string, readDay: () => T): T {
  try {
    return readDay();
  } catch (error) {
    if (!(error instanceof Doubt) || ofKind(pieces, 'clock').length === 0) throw error;
    const timeOnly = pieces.filter((piece) => !isCalendar(piece));
    const time = settle('', () => resolveOnce(timeOnly, frame, text));
    throw new Doubt(error.question, time.status === 'found' ? time.value : undefined);
  }
}

/** Something that happens once. */
export function resolveOnce(pieces: Piece[], frame: Frame, text: string): When {
  const range = splitRange(pieces);
  const { left, right } = range;
  const [instant] = ofKind(left, 'instant');
  if (instant) return withLength(fromInstant(instant.at, range, frame, text), pieces);
  if (pieces.some(({ kind }) => kind === 'window' || kind === 'instant')) throw new Doubt('When exactly?');
  if (pieces.some((piece) => isCalendar(piece) && /^(?:before|after|except)$/.test(piece.lead)))
    throw new Doubt('Which day do you mean?');
  if (left.find(isCalendar)?.lead === 'until') throw new Doubt('When does it start?');

  const [first, last] = resolveEnds(range, frame);
  const endsOnOwnDay = first !== undefined && last !== undefined;
  if (!first && right[0] && isCalendar(right[0]) && ofKind(right, 'clock').length === 0)
    throw new Doubt('When does it start, and when does it end?');
  const day = knowingTime(pieces, frame, text, () => (first ? singleDay(first, left) : singleDay(last, right)));
  const lastDay = endsOnOwnDay ? singleDay(last, right) : undefined;
  const { now, today, prefer } = frame;
  const allDay: When | undefined = day && {
    start: wallTime(day, 0, now.zone),
    ...(lastDay && { end: wallTime(lastDay.plus({ days: 1 }), 0, now.zone) }),
    hasDate: true,
    hasTime: false,
  };
  const mayBeNextWeek = day !== undefined && !lastDay && isTodayByName(left, day, frame);

  return knowing(allDay, () => {
    const zone = zoneIn(pieces, frame);
    const isToday = prefer === 'future' && day?.equals(today) && !mayBeNextWeek && zone.equals(now.zone);
    const notBefore = isToday ? now.hour * 3600 + now.minute * 60 : 0;
    const times = resolveTimes(left, right, { text, notBefore }, !lastDay || (day?.equals(lastDay) ?? false));
    requireExactTime(pieces, times !== undefined);
    if (!times) {
      if (!allDay) throw new Doubt('When does it start?');
      return withLength(allDay, pieces);
    }
    if (lastDay && times.end === undefined) throw new Doubt('What time does it end?');
    if (!first && last && (times.end ?? 0) > 86_400)
      throw new Doubt(`Does it start or end on ${nameDay(last.from, today)}?`);
    if (!day) return withLength(timed(nearestDayAt(times.start, zone, frame), undefined, times, zone, false), pieces);
    // Said at half past midnight, "tonight at 2" is the night that is under way.
    const isThisNight = isToday && now.hour < 5 && partIn(pieces) === 'night' && times.start - 86_400 >= notBefore;
    if (isThisNight) return withLength(timed(day.minus({ days: 1 }), undefined, times, zone, true), pieces);
    const hasPassed = mayBeNextWeek && wallTime(day, times.start, zone) < now;
    return withLength(timed(hasPassed ? day.plus({ weeks: 1 }) : day, lastDay, times, zone, true), pieces);
  });
}
