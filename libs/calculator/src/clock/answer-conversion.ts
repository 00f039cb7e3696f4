import { readWhen } from '@edgeai/dates';
import type { DateTime } from 'luxon';
import type { ClockContext } from './clock-context';
import { findZone, type NamedZone } from './find-zone';
import { firstMatch } from './first-match';
import { wordDate, wordTime } from './wording';

const CLOCK = String.raw`(?:\d{1,2}(?:[:.]\d\d)? ?[ap]\.?m\.?|\d{1,2}:\d\d|noon|midday|midnight|(?:[a-z]+ ){1,3}?[ap]m)`;
const MOMENT = `(?<clock>${CLOCK})(?<source>(?: .+)?)`;
const NAMES_ZONE = / (?:to|into|is what) |time$|\b(?:utc|[a-z]{1,3}[sdme]t)$/i;
const WHAT_TIME = 'what(?: time)? (?:is it|is that|is the time|will it be|would it be)';

const readQuestion = firstMatch(
  `(?:if|when|given) it is ${MOMENT},? ${WHAT_TIME} (?:in )?(?<target>.+)`,
  `${WHAT_TIME} (?:in )?(?<target>.+) (?:when it is|if it is|at) ${MOMENT}`,
  `(?:what time is |what is |when is |convert )?${MOMENT} (?:is what(?: time)? in|in|to|into) (?<target>.+?)`,
  `(?:what time is |what is |when is )${MOMENT} (?<target>here|my time|local time)`,
);

/** The words after the clock time are a day, a place, or both in either order. */
async function momentOf(
  clock: string,
  source: string,
  context: ClockContext,
): Promise<[DateTime, NamedZone] | undefined> {
  const day = /\b(?:today|tomorrow|(?:on |next )?[a-z]{3,6}day|on .+?(?= in |$))\b/i.exec(source)?.[0] ?? '';
  const place = source
    .replace(day, '')
    .replace(/,$/, '')
    .trim()
    .replace(/^(?:in|from) /i, '');
  const from = await findZone(place || 'here', context);
  const now = from && context.now.setZone(from.zone);
  if (!from || !now?.isValid) return undefined;
  const reading = readWhen(`${day || 'today'} at ${clock}`, { ...context, now, prefer: 'future' });
  return reading.status === 'found' && reading.rest === '' && reading.value.hasTime
    ? [reading.value.start, from]
    : undefined;
}

/** What a time in one place is in another. */
export async function answerConversion(text: string, context: ClockContext): Promise<string | undefined> {
  const { clock, source = '', target } = readQuestion(text) ?? {};
  if (clock === undefined || target === undefined) return undefined;
  const moment = await momentOf(clock, source, context);
  const to = moment && (await findZone(target, context));
  if (!to) return undefined;
  const [time, from] = moment;
  // "3pm tomorrow in London" is more likely the reply to "when and where?".
  if (from.where === 'here' && text.startsWith(clock) && !NAMES_ZONE.test(text)) return undefined;
  const word = (at: DateTime, { where }: NamedZone): string =>
    `${wordTime(at, context)} on ${wordDate(at, context)} ${where}`;
  return `${word(time, from)} is ${word(time.setZone(to.zone), to)}.`;
}
