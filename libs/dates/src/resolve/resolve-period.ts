import type { DateTime } from 'luxon';
import { Doubt } from '../doubt';
import { isCalendar, ofKind, type PartOfDay, type Piece, type Stretch } from '../grammar/piece';
import type { Period } from '../reading';
import { isTimed } from '../words/amounts';
import { HOUR, PART_HOURS } from './clock-readings';
import { type Day, dayOf, nameDay } from './day';
import type { Frame } from './frame';
import { nearestDayAt } from './nearest-day-at';
import { oneDay, resolveStretch } from './resolve-stretch';
import { partIn, resolveTimes } from './resolve-times';
import { type Range, resolveEnds, splitRange } from './split-range';
import { existingWallTime, nameTime, wallTime } from './wall-time';
import { zoneIn } from './zone-in';

const DAY = 24 * HOUR;

function dayLabel(day: Day, { today }: Frame): string {
  return ['yesterday', 'today', 'tomorrow'][day.diff(today, 'days').days + 1] ?? `on ${nameDay(day, today)}`;
}

const bare = (day: Day, frame: Frame): string => dayLabel(day, frame).replace(/^on /, '');

function wholeDays({ from, to, label }: Omit<Stretch, 'unit'>, frame: Frame): Period {
  const last = to.minus({ days: 1 });
  if (last < from) throw new Doubt('Which dates do you mean?');
  return {
    from: wallTime(from, 0, frame.now.zone),
    to: wallTime(to, 0, frame.now.zone),
    label: label ?? (last.equals(from) ? dayLabel(from, frame) : `from ${bare(from, frame)} to ${bare(last, frame)}`),
    hasTime: false,
  };
}

function partOfDay(day: Day, part: PartOfDay, frame: Frame): Period {
  const [from, to] = PART_HOURS[part];
  const label = `${dayLabel(day, frame)} ${part === 'lunchtime' ? 'at ' : ''}${part}`
    .replace('today night', 'tonight')
    .replace('yesterday night', 'last night')
    .replace(/^today (?!at)/, 'this ')
    .replace(/^(on .+) (morning|afternoon|evening)$/, '$1 in the $2')
    .replace(/^(on .+) night$/, '$1 at night');
  return {
    from: wallTime(day, from * HOUR, frame.now.zone),
    to: wallTime(day, to * HOUR, frame.now.zone),
    label,
    hasTime: true,
  };
}

/** Labels are in the user's zone, like the events that they introduce. */
function between(from: DateTime<true>, to: DateTime<true> | undefined, frame: Frame): Period {
  const local = (time: DateTime<true>): [Day, string] => {
    const wall = time.toUTC().plus({ minutes: frame.now.zone.offset(time.toMillis()) });
    return [dayOf(wall), nameTime(wall.hour * HOUR + wall.minute * 60)];
  };
  const [day, start] = local(from);
  if (!to) return { from, to: from.plus({ hours: 1 }), label: `${dayLabel(day, frame)} at ${start}`, hasTime: true };
  if (to <= from) throw new Doubt('Which times do you mean?');
  const [lastDay, end] = local(to);
  const label =
    to.diff(from).as('hours') < 24
      ? `${dayLabel(day, frame)} between ${start} and ${end}`
      : `from ${bare(day, frame)} at ${start} to ${bare(lastDay, frame)} at ${end}`;
  return { from, to, label, hasTime: true };
}

/** "Since Monday", "until June", "after the 5th": one end is given, and the other is today or must be asked for. */
function openEnded(lead: string, stretch: Stretch, frame: Frame): Period | undefined {
  const { today } = frame;
  const name = stretch.label?.replace(/^in /, '') ?? bare(stretch.from, frame);
  const label = `${lead} ${name}`;
  if (lead === 'since' || (lead === 'after' && stretch.to <= today)) {
    return wholeDays({ from: lead === 'since' ? stretch.from : stretch.to, to: today.plus({ days: 1 }), label }, frame);
  }
  if (/^(?:until|through|by)$/.test(lead))
    return wholeDays({ from: today, to: stretch.to, label: stretch.unit === 'days' ? undefined : label }, frame);
  if (lead === 'before' && stretch.from > today) return wholeDays({ from: today, to: stretch.from, label }, frame);
  if (/^(?:before|after|except)$/.test(lead)) throw new Doubt('Between which dates should I look?');
  return undefined;
}

/** "Today and tomorrow" is one period, because the second stretch starts where the first ends. */
function neighbours(pieces: Piece[], frame: Frame): Range | undefined {
  const [first, second] = pieces;
  if (!first || pieces.length !== 2 || (second?.lead !== 'and' && second?.lead !== 'or')) return undefined;
  const [earlier, later] = [resolveStretch([first], frame), resolveStretch([second], frame)];
  return earlier && later?.from.equals(earlier.to) ? { left: [first], right: [second] } : undefined;
}

/** The period that the pieces name. */
export function resolvePeriod(pieces: Piece[], given: Frame, text: string): Period {
  const lead = pieces.find(isCalendar)?.lead ?? '';
  const frame: Frame = pieces[0]?.lead === 'since' ? { ...given, prefer: 'past' } : given;
  const { now, today } = frame;
  const [window] = ofKind(pieces, 'window');
  const [instant] = ofKind(pieces, 'instant');
  const length = ofKind(pieces, 'length')[0]?.length;
  const { left, right } = neighbours(pieces, frame) ?? splitRange(pieces);
  if (window ?? instant) {
    const others = pieces.filter((piece) => piece !== (window ?? instant) && piece.kind !== 'length');
    if (others.length === 0 && window) return { from: window.from, to: window.to, label: window.label, hasTime: true };
    if (others.length === 0 && instant)
      return instant.lead === 'since'
        ? between(instant.at, now, frame)
        : between(instant.at, length && instant.at.plus(length), frame);
    if (!instant || left.length !== 1 || left[0] !== instant) throw new Doubt('Which period do you mean?');
    const end = resolvePeriod(
      right.map((piece) => ({ ...piece, lead: '' })),
      { ...frame, prefer: 'future' },
      text,
    );
    return end.hasTime
      ? between(instant.at, ofKind(right, 'clock').length > 0 ? end.from : end.to, frame)
      : { ...end, from: instant.at, label: `until ${end.label.replace(/^(?:on|in) /, '')}` };
  }

  const [first, last] = resolveEnds({ left, right }, frame);
  const isRange = first !== undefined && last !== undefined;
  const stretch = first ?? last;
  const times = resolveTimes(left, right, { text }, !isRange || first.from.equals(last.from));
  const part = partIn(pieces);
  if (!times && !part) {
    if (isRange) return wholeDays({ from: first.from, to: last.to }, frame);
    if (!stretch) throw new Doubt('Which day do you mean?');
    if (length && !isTimed(length) && stretch.unit === 'day')
      return wholeDays({ from: stretch.from, to: stretch.from.plus(length) }, frame);
    return openEnded(lead, stretch, frame) ?? wholeDays(stretch, frame);
  }
  if ((stretch && stretch.unit !== 'day') || (isRange && times?.end === undefined))
    throw new Doubt('Which day do you mean?');
  if (!times) {
    const hasPassed = part !== undefined && frame.prefer === 'future' && now.hour >= PART_HOURS[part][1];
    const period = partOfDay(
      (stretch ?? oneDay(today.plus({ days: hasPassed ? 1 : 0 }))).from,
      part ?? 'morning',
      frame,
    );
    return pieces[0]?.lead === 'since' ? between(period.from, now, frame) : period;
  }

  const zone = zoneIn(pieces, frame);
  const bound = pieces[0]?.lead === 'since' ? 'since' : ofKind(left, 'clock')[0]?.lead;
  // A period that has begun is still today's.
  const reach = times.end ?? (bound === 'after' ? DAY - 1 : times.start + HOUR - 1);
  const day = stretch?.from ?? nearestDayAt(frame.prefer === 'future' ? reach : times.start, zone, frame);
  const from = existingWallTime(day, times.start, zone);
  if (times.end !== undefined) return between(from, wallTime(isRange ? last.from : day, times.end, zone), frame);
  if (bound === 'since') return between(from, now, frame);
  const label = `${dayLabel(day, frame)} ${bound === 'after' ? 'after' : 'before'} ${nameTime(times.start)}`;
  if (bound === 'after') return { ...between(from, wallTime(day, DAY, zone), frame), label };
  if (bound === 'before' || bound === 'until' || bound === 'by')
    return { ...between(wallTime(day, 0, zone), from, frame), label };
  return between(from, length && from.plus(length), frame);
}
