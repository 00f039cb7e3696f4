import { type DateContext, type Reading, readPeriod, readWhen, type When } from '@edgeai/dates';
import { dateContext, type Scene } from '../../scene';
import { atTimeOf } from './moments';

/** A reading, and the words that an answer to its question would refer to. */
interface Progress {
  reading: Reading<When>;
  said: string;
}

const CLOCK =
  /\b(?:at )?(?:\d{1,2}(?::\d\d)? ?(?:-|to) ?)?\d{1,2}(?:(?::\d\d)? ?[ap]m|:\d\d)\b|\b(?:at )?noon\b|\bat \d{1,2}\b(?![/.-]\d)/i;
const BARE_HOUR = /\b(?:at|from|to) \d{1,2}(?:[:.]\d\d)?\b|^\d{1,2}(?:[:.]\d\d)?$/i;
const HALF_OF_DAY = /^(?:[ap]\.?m\.?|(?:in the |at )?(?:morning|afternoon|evening|night))$/i;

/** A bare number is an hour when it answers "when?" or follows "move it to". */
export function readWhenAnswer(text: string, context: DateContext): Reading<When> {
  return readWhen(/^\d{1,2}([:.]\d\d)?$/.test(text) ? `at ${text}` : text, context);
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

/** A doubt about the day leaves the time of day standing. */
function certainPart({ reading, said }: Progress, context: DateContext): When | undefined {
  if (reading.status !== 'unclear') return reading.status === 'found' ? reading.value : undefined;
  const clock = readWhen(CLOCK.exec(said)?.[0] ?? '', context);
  return reading.partial ?? (clock.status === 'found' ? clock.value : undefined);
}

/** "Tuesday", in answer to "which day next week?", is that week's. */
function readWithin(vague: string, answer: string, context: DateContext): Reading<When> {
  const period = readPeriod(vague.replace(CLOCK, ''), context);
  if (
    period.status === 'found' &&
    period.value.from > context.now &&
    !/\b(today|tonight|tomorrow|this|next|in)\b/i.test(answer)
  ) {
    const inside = readWhenAnswer(answer, { ...context, now: period.value.from });
    if (inside.status === 'found' && inside.value.hasDate && inside.value.start < period.value.to) return inside;
  }
  return readWhenAnswer(answer, context);
}

function withAnswer(progress: Progress, answer: string, context: DateContext): Progress {
  const { reading, said } = progress;
  const { rest } = reading;
  const known = certainPart(progress, context);
  if (known && /^all day$/i.test(answer))
    return { reading: { status: 'found', value: { ...known, hasTime: false }, rest }, said };

  // "pm" only makes sense next to the hour that it settles.
  const settlesHour = HALF_OF_DAY.test(answer) && BARE_HOUR.test(said);
  const words = settlesHour ? said.replace(BARE_HOUR, `$&${/^a\.?m|morning/i.test(answer) ? 'am' : 'pm'}`) : answer;
  const next = settlesHour ? readWhenAnswer(words, context) : readWithin(said, words, context);
  if (next.status === 'none') return progress;
  if (next.status === 'unclear') {
    return { reading: { ...next, partial: next.partial ? combined(known, next.partial) : known, rest }, said: words };
  }

  const value = combined(known, next.value);
  const withoutClock = said.replace(CLOCK, '');
  const period = readPeriod(withoutClock, context);
  const wasAboutADay = period.status === 'unclear' || (period.status === 'found' && !period.value.hasTime);
  // A time alone would otherwise turn "next week" into today.
  if (wasAboutADay && !value.hasDate)
    return { reading: { status: 'unclear', question: 'On which day?', partial: value, rest }, said };
  return { reading: { status: 'found', value, rest }, said: words };
}

/** The time in a text, completed by the user's answers to our questions about it. */
export function settleWhen(
  scene: Scene,
  text: string,
  answers: readonly string[] = [],
  prefer: DateContext['prefer'] = 'future',
): Reading<When> {
  const context = dateContext(scene, prefer);
  const first: Progress = { reading: readWhenAnswer(text, context), said: text };
  return answers.reduce((progress, answer) => withAnswer(progress, answer, context), first).reading;
}
