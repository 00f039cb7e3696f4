import { Doubt } from '../doubt';
import { isCalendar, ofKind, type Piece, type PieceOf, type Stretch } from '../grammar/piece';
import { monthName, weekdayName } from '../words/names';
import { type Day, dayFrom, nameDay, nthOfMonth, onOrAfter, onOrBefore } from './day';
import type { Frame } from './frame';
import { narrowStretch } from './narrow-stretch';

const WHICH_DATE = 'Which date do you mean?';

export const oneDay = (day: Day): Stretch => ({ from: day, to: day.plus({ days: 1 }), unit: 'day' });

/** The first candidate on the preferred side of today. Eight steps reach the next 29 February. */
function nearest(unit: 'months' | 'years', frame: Frame, candidate: (base: Day) => Day | undefined): Day | undefined {
  const way = frame.prefer === 'future' ? 1 : -1;
  for (let step = 0; step <= 8; step++) {
    const day = candidate(frame.today.plus({ [unit]: step * way }));
    if (day && (day.toMillis() - frame.today.toMillis()) * way >= 0) return day;
  }
  return undefined;
}

function resolveMonth({ month, year }: PieceOf<'month'>, within: Stretch | undefined, frame: Frame): Stretch {
  const thisMonth = { ...frame, today: frame.today.startOf('month') };
  const known = year ?? (within?.unit === 'year' ? within.from.year : undefined);
  const from = known ? dayFrom(known, month, 1) : nearest('years', thisMonth, (base) => dayFrom(base.year, month, 1));
  if (!from) throw new Doubt(WHICH_DATE);
  const label = `in ${monthName(month)}${from.year === frame.today.year ? '' : ` ${from.year}`}`;
  return { from, to: from.plus({ months: 1 }), unit: 'month', label };
}

function resolveDate(date: PieceOf<'date'>, within: Stretch | undefined, frame: Frame): Day {
  const month = date.month ?? (within?.unit === 'month' ? within.from.month : undefined);
  let year = date.year ?? (within?.unit === 'month' || within?.unit === 'year' ? within.from.year : undefined);
  if (year !== undefined && date.shortYear) year += year + 2000 > frame.today.year + 30 ? 1900 : 2000;
  const from: Frame = within ? { ...frame, today: within.from, prefer: 'future' } : frame;
  const day =
    year !== undefined && month !== undefined
      ? dayFrom(year, month, date.day)
      : nearest(month === undefined ? 'months' : 'years', from, (base) =>
          dayFrom(base.year, month ?? base.month, date.day),
        );
  if (day && (month !== undefined || within?.unit !== 'year')) return day;
  const name = monthName(month ?? 0);
  throw new Doubt(name ? `There is no ${date.day} ${name}${year ? ` ${year}` : ''}. ${WHICH_DATE}` : WHICH_DATE);
}

function resolveNth({ nth, of }: PieceOf<'nth'>, within: Stretch | undefined): Stretch {
  if (within?.unit === 'year' && of === 'day' && Math.abs(nth) === 1)
    return oneDay(nth < 0 ? within.to.minus({ days: 1 }) : within.from);
  if (within?.unit !== 'month') throw new Doubt(WHICH_DATE);
  if (of === 'week') {
    const from = nth < 0 ? within.to.minus({ weeks: 1 }) : within.from.plus({ weeks: nth - 1 });
    return { from, to: from.plus({ weeks: 1 }), unit: 'week' };
  }
  const day = nthOfMonth(within.from, nth, of === 'day' ? undefined : of === 'weekend' ? 6 : of);
  if (!day) throw new Doubt(`${monthName(within.from.month)} has no such day. ${WHICH_DATE}`);
  return of === 'weekend' ? { from: day, to: day.plus({ days: 2 }), unit: 'weekend' } : oneDay(day);
}

function resolveWeekday({ weekday, mayBeToday }: PieceOf<'weekday'>, within: Stretch | undefined, frame: Frame): Day {
  if (within) {
    if (within.unit !== 'week' && within.unit !== 'weekend')
      throw new Doubt(`Which ${weekdayName(weekday)} do you mean?`);
    return onOrAfter(within.from, weekday);
  }
  if (frame.prefer === 'future') return onOrAfter(frame.today, weekday);
  return onOrBefore(mayBeToday ? frame.today : frame.today.minus({ days: 1 }), weekday);
}

/** The week, month or year that the pieces name. */
function enclosing(pieces: Piece[], frame: Frame): Stretch | undefined {
  const [named, another] = ofKind(pieces, 'stretch');
  const [month, anotherMonth] = ofKind(pieces, 'month');
  if (another ?? anotherMonth) throw new Doubt('That names two periods. Which one do you mean?');
  if (!month) return named?.stretch;
  if (named && named.stretch.unit !== 'year') throw new Doubt(WHICH_DATE);
  return resolveMonth(month, named?.stretch, frame);
}

/** The one day on which all the pieces agree. */
function agreedDay(pieces: Piece[], within: Stretch | undefined, frame: Frame): Day | undefined {
  const weekdays = ofKind(pieces, 'weekday');
  const [weekday] = weekdays;
  const fixed = ofKind(pieces, 'day').map(({ day, byWeeks }) =>
    byWeeks && weekday ? onOrAfter(onOrBefore(day, frame.weekStart), weekday.weekday) : day,
  );
  const around: Frame = fixed[0] ? { ...frame, today: fixed[0] } : frame;
  const days = [
    ...fixed,
    ...ofKind(pieces, 'date').map((date) => resolveDate(date, within, around)),
    ...ofKind(pieces, 'holiday').flatMap(
      ({ inYear }) => (within ? inYear(within.from.year) : nearest('years', frame, ({ year }) => inYear(year))) ?? [],
    ),
  ];
  if (days.length === 0) days.push(...weekdays.map((piece) => resolveWeekday(piece, within, frame)));
  const [day] = days;
  if (!day) return undefined;
  const rival = days.find((other) => !other.equals(day));
  if (rival) throw new Doubt(`Do you mean ${nameDay(day, frame.today)} or ${nameDay(rival, frame.today)}?`);
  const wrong = weekdays.find((piece) => piece.weekday !== day.weekday);
  if (wrong) throw new Doubt(`Do you mean ${nameDay(day, frame.today)}, or a ${weekdayName(wrong.weekday)}?`);
  if (within && (day < within.from || day >= within.to)) throw new Doubt(WHICH_DATE);
  return day;
}

/** The days that the calendar pieces name together, or undefined when there are no such pieces. */
export function resolveStretch(all: readonly Piece[], frame: Frame): Stretch | undefined {
  const pieces = all.filter(isCalendar);
  const offset = ofKind(pieces, 'offset')[0];
  if (offset) {
    const position = pieces.indexOf(offset);
    const anchor = resolveStretch(pieces.slice(position + 1), frame);
    if (anchor?.unit !== 'day') throw new Doubt(WHICH_DATE);
    return resolveStretch(
      [...pieces.slice(0, position), { ...offset, kind: 'day', day: offset.move(anchor.from) }],
      frame,
    );
  }
  const [portion, anotherPortion] = ofKind(pieces, 'portion');
  const [nth, anotherNth] = ofKind(pieces, 'nth');
  if (anotherPortion ?? anotherNth) throw new Doubt(WHICH_DATE);
  if (portion?.portion === 'week' || portion?.portion === 'weekend') {
    const position = pieces.indexOf(portion);
    const anchor = resolveStretch(pieces.slice(position + 1), frame);
    if (anchor?.unit !== 'day') throw new Doubt(WHICH_DATE);
    const stretch = narrowStretch(anchor, portion.portion, frame);
    return resolveStretch([...pieces.slice(0, position), { ...portion, kind: 'stretch', stretch }], frame);
  }
  const outer = enclosing(pieces, frame);
  const within = nth ? resolveNth(nth, outer) : outer;
  const day = agreedDay(pieces, within, frame);
  const stretch = day ? oneDay(day) : within;
  if (portion && !stretch) throw new Doubt('When do you mean?');
  return portion && stretch ? narrowStretch(stretch, portion.portion, frame) : stretch;
}
