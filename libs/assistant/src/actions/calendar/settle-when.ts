import { type DateContext, type Reading, readPeriod, readWhen, type When } from '@edgeai/dates';
import type { DateTime } from 'luxon';
import { dateContext, type Scene } from '../../scene';

export function atTimeOf(day: DateTime<true>, { hour, minute, second, zone }: DateTime<true>): DateTime<true> {
  return day.setZone(zone, { keepLocalTime: true }).set({ hour, minute, second, millisecond: 0 }) as DateTime<true>;
}

/** The answer's day and time, with what it leaves out taken from what was already certain. */
function combined(known: When | undefined, answer: When): When {
  if (!known) return answer;
  const day = answer.hasDate || !known.hasDate ? answer : known;
  const time = answer.hasTime || !known.hasTime ? answer : known;
  const start = time.hasTime ? atTimeOf(day.start, time.start) : day.start;
  const span = [answer, known].find(({ end, hasTime }) => end && hasTime === time.hasTime);
  const end = span?.end && start.plus(span.end.diff(span.start));
  return { start, end, hasDate: day.hasDate, hasTime: time.hasTime, recurrence: answer.recurrence ?? known.recurrence };
}

/** A bare number is an hour when it answers "when?" or follows "move it to". */
export function readWhenAnswer(text: string, context: DateContext): Reading<When> {
  return readWhen(/^\d{1,2}([:.]\d\d)?$/.test(text) ? `at ${text}` : text, context);
}

/** "Tuesday", in answer to "which day next week?", is that week's. */
function readWithin(vague: string, answer: string, context: DateContext): Reading<When> {
  const period = readPeriod(vague, context);
  if (
    period.status === 'found' &&
    period.value.from > context.now &&
    period.value.to.diff(period.value.from).as('hours') > 25
  ) {
    const inside = readWhenAnswer(answer, { ...context, now: period.value.from });
    const isRelative = /\b(today|tonight|tomorrow|this|next|in)\b/i.test(answer);
    if (!isRelative && inside.status === 'found' && inside.value.hasDate && inside.value.start < period.value.to)
      return inside;
  }
  return readWhenAnswer(answer, context);
}

/** A doubt about the day leaves the time of day standing. */
function clockTimeIn(text: string, context: DateContext): When | undefined {
  const [clock] =
    /\b(?:\d{1,2}(?::\d\d)? ?(?:-|to) ?)?\d{1,2}(?:(?::\d\d)? ?[ap]m|:\d\d)\b|\bnoon\b|\bat \d{1,2}\b(?![/.-]\d)/i.exec(
      text,
    ) ?? [];
  const reading = clock === undefined ? undefined : readWhen(clock, context);
  return reading?.status === 'found' ? reading.value : undefined;
}

/** The time in a text, completed by the user's answers to our questions about it. */
export function settleWhen(
  scene: Scene,
  text: string,
  answers: readonly string[] = [],
  prefer: DateContext['prefer'] = 'future',
): Reading<When> {
  const context = dateContext(scene, prefer);
  let reading = readWhenAnswer(text, context);
  let said = text;
  const { rest } = reading;
  for (const answer of answers) {
    const known =
      reading.status === 'found'
        ? reading.value
        : reading.status === 'unclear'
          ? (reading.partial ?? clockTimeIn(said, context))
          : undefined;
    // "pm" or "in the evening" only makes sense next to the hour that it settles.
    const half = /^(?:([ap])\.?m\.?|(?:in the |at )?(morning|afternoon|evening|night))$/i.exec(answer);
    const suffix = half?.[1] ?? (half?.[2]?.toLowerCase() === 'morning' ? 'a' : 'p');
    const amended = half
      ? said.replace(/\b(?:at|from|to) \d{1,2}(?:[:.]\d\d)?\b|^\d{1,2}(?:[:.]\d\d)?$/i, `$&${suffix}m`)
      : said;
    const next = amended === said ? readWithin(said, answer, context) : readWhenAnswer(amended, context);
    const isDayOpen =
      reading.status === 'unclear' &&
      !known?.hasDate &&
      amended === said &&
      /\b(week|weekend|month|year|day|date)\b/i.test(reading.question);
    said = amended === said ? (isDayOpen && next.status === 'found' && !next.value.hasDate ? said : answer) : amended;
    if (/^all day$/i.test(answer) && known) reading = { status: 'found', value: { ...known, hasTime: false }, rest };
    else if (next.status === 'found' && !next.value.hasDate && isDayOpen) {
      reading = { status: 'unclear', question: 'On which day?', partial: combined(known, next.value), rest };
    } else if (next.status === 'found') reading = { status: 'found', value: combined(known, next.value), rest };
    else if (next.status === 'unclear')
      reading = { ...next, partial: next.partial ? combined(known, next.partial) : known, rest };
  }
  return reading;
}

/** As the calendar takes it: a date for a whole day, and an instant otherwise. */
export function momentOf(time: DateTime<true>, hasTime: boolean): string {
  return hasTime ? time.toISO({ suppressMilliseconds: true }) : time.toISODate();
}
