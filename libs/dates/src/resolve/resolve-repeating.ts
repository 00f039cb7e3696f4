import { Doubt } from '../doubt';
import { closesRange, isCalendar, ofKind, type Piece } from '../grammar/piece';
import type { When } from '../reading';
import { isTimed } from '../words/amounts';
import type { Day } from './day';
import type { Frame } from './frame';
import { knowing } from './knowing';
import { requireExactTime } from './require-exact-time';
import { resolveStretch } from './resolve-stretch';
import { resolveTimes } from './resolve-times';
import { firstDayOf, namesDays, ruleOf, seriesOf } from './series';
import { splitRange } from './split-range';
import { existingWallTime, wallTime } from './wall-time';
import { withLength } from './with-length';
import { zoneIn } from './zone-in';

type Role = 'pattern' | 'start' | 'end' | 'exception' | 'time';

/** Sorts pieces by what they say about a series. A piece with no lead of its own continues the one before. */
function rolesOf(pieces: Piece[]): Record<Role, Piece[]> {
  const roles: Record<Role, Piece[]> = { pattern: [], start: [], end: [], exception: [], time: [] };
  const frequencies = ofKind(pieces, 'repeat').map(({ frequency }) => frequency);
  const isYearly = frequencies.includes('YEARLY');
  let role: Role = 'pattern';
  for (const piece of pieces) {
    if (!isCalendar(piece) && piece.kind !== 'repeat') {
      roles.time.push(piece);
      role = 'pattern';
      continue;
    }
    if (piece.lead === 'except') role = 'exception';
    else if (piece.kind === 'repeat') role = 'pattern';
    else if (closesRange(piece) || piece.lead === 'before' || (piece.lead === 'and' && role === 'start')) role = 'end';
    else if (/^(?:from|between|since|after)$/.test(piece.lead)) role = 'start';
    else if (piece.lead === 'on' && role !== 'exception') role = 'pattern';
    if (
      piece.kind === 'stretch' &&
      piece.words === 'the month' &&
      role === 'pattern' &&
      ofKind(pieces, 'nth').length > 0
    )
      continue;
    const narrows =
      !isCalendar(piece) ||
      piece.kind === 'weekday' ||
      piece.kind === 'nth' ||
      (piece.kind === 'month' && isYearly) ||
      (piece.kind === 'date' &&
        piece.year === undefined &&
        (piece.month === undefined ? frequencies.includes('MONTHLY') : isYearly));
    roles[role === 'pattern' && !narrows ? 'start' : role].push(piece);
    if (piece.part) roles.time.push({ ...piece, kind: 'part', lead: '' });
  }
  return roles;
}

/** A rule can repeat a holiday only if its date is the same each year. */
function withFixedDate(piece: Piece, { today }: Frame): Piece {
  if (piece.kind !== 'holiday') return piece;
  const [day, next] = [piece.inYear(today.year), piece.inYear(today.year + 1)];
  return day && next?.equals(day.plus({ years: 1 }))
    ? { ...piece, kind: 'date', month: day.month, day: day.day }
    : piece;
}

function lastDayOf(end: Piece[], frame: Frame, first: Day): Day | undefined {
  const stretch = resolveStretch(end, { ...frame, today: first, prefer: 'future' });
  if (!stretch) return undefined;
  if (end[0]?.lead === 'before') return stretch.from.minus({ days: 1 });
  // "Until June" may stop at either end of June.
  if (
    stretch.unit !== 'day' &&
    end[0]?.lead === 'until' &&
    !ofKind(end, 'portion').some(({ portion }) => portion === 'end')
  ) {
    throw new Doubt('Which day is the last one?');
  }
  return stretch.to.minus({ days: 1 });
}

/** Something that repeats: its first occurrence and its rule. */
export function resolveRepeating(pieces: Piece[], frame: Frame, text: string): When {
  const roles = rolesOf(pieces.map((piece) => withFixedDate(piece, frame)));
  const series = seriesOf(roles.pattern, roles.exception);
  const [count, anotherCount] = ofKind(pieces, 'count');
  const run = ofKind(pieces, 'length').find(({ length }) => !isTimed(length));
  const time = roles.time.filter((piece) => piece !== run && piece !== count);
  const opening = resolveStretch(roles.start, frame);
  const isBounded =
    opening !== undefined && opening.unit !== 'day' && !/^(?:from|between|since)$/.test(roles.start[0]?.lead ?? '');
  if (ofKind(pieces, 'repeat').every(({ attributive }) => attributive) && roles.start[0]?.lead !== 'from' && opening) {
    throw new Doubt('Should it repeat, or happen once?');
  }
  if (
    pieces.some(({ kind }) => kind === 'window' || kind === 'instant') ||
    (series.frequency === 'YEARLY' && ofKind(roles.start, 'holiday').length > 0) ||
    roles.start[0]?.lead === 'after'
  ) {
    throw new Doubt('On which date should it start?');
  }
  const isSubDaily = series.frequency === 'HOURLY' || series.frequency === 'MINUTELY';
  const from =
    opening && (opening.unit === 'day' || opening.from > frame.today || opening.to <= frame.today)
      ? opening.from
      : frame.today;

  const build = (day: Day, when: When): When => {
    const ends = [
      lastDayOf(roles.end, frame, day),
      run && day.plus(run.length).minus({ days: 1 }),
      isBounded ? opening.to.minus({ days: 1 }) : undefined,
    ];
    const [last, rival] = ends.filter((end) => end !== undefined);
    if (rival || anotherCount || (last && (count || last < day)) || count?.count === 0)
      throw new Doubt('When should it stop repeating?');
    const until =
      last &&
      (when.hasTime
        ? wallTime(last, 86_399, when.start.zone).toUTC().toISO({ format: 'basic', suppressMilliseconds: true })
        : last.toISODate({ format: 'basic' }));
    const limit = until ? `;UNTIL=${until}` : count ? `;COUNT=${count.count}` : '';
    return { ...when, recurrence: ruleOf(series, frame.weekStart) + limit };
  };
  const hasDate = namesDays(series) || opening !== undefined || series.frequency === 'DAILY' || isSubDaily;
  const firstDay = firstDayOf(series, from);
  const allDay = build(firstDay, { start: wallTime(firstDay, 0, frame.now.zone), hasDate, hasTime: false });

  return knowing(allDay, () => {
    const { left, right } = splitRange(time);
    const times = resolveTimes(left, right, { text }, true);
    requireExactTime(time, times !== undefined);
    if (isSubDaily && (!times || times.end !== undefined)) throw new Doubt('At what time should it start?');
    if (!times) {
      if (!hasDate) throw new Doubt('On which day should it start?');
      return withLength(allDay, time);
    }
    if (times.start >= 86_400 && namesDays(series))
      throw new Doubt('That is after midnight. On which days should it fall?');
    const zone = zoneIn(time, frame);
    let day = firstDay;
    const isPinned = opening?.unit === 'day' && !from.equals(frame.today);
    while (!isPinned && from >= frame.today && wallTime(day, times.start, zone) < frame.now)
      day = firstDayOf(series, day.plus({ days: 1 }));
    const end = times.end === undefined ? {} : { end: existingWallTime(day, times.end, zone) };
    return build(
      day,
      withLength({ start: existingWallTime(day, times.start, zone), ...end, hasDate, hasTime: true }, time),
    );
  });
}
