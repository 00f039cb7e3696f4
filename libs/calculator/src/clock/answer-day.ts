import type { ClockContext } from './clock-context';
import { wordDay } from './describe-date';
import { firstMatch } from './first-match';
import { readDay } from './read-day';

const DAY = '(?:date|day(?: of (?:the )?week)?|weekday)';

const readQuestion = firstMatch(
  `(?:on )?(?:what|which) ${DAY} (?:is|was|will|does|did|would)(?: it)?(?: be)?(?: on)? (?<day>.+?)(?: be(?: on)?| falls?(?: on)?| on)?`,
  `(?:what (?:is|was|will be) |what will )?(?:the )?${DAY}(?: be)?(?: on| of| for)? (?<day>.+?)(?: be)?`,
  `(?<day>.+) (?:is|falls|lands) on (?:what|which) ${DAY}`,
  "(?:what (?:is|was) )?(?<day>tomorrow|yesterday)'?s date",
  String.raw`(?:what|when) (?:is|was) (?<day>\d+ (?:business |working )?(?:day|week|month|year)s? (?:ago|(?:from|after|before) .+))`,
  'when (?:is|was) (?<day>(?:easter|thanksgiving|christmas|halloween|good friday|black friday|\\S+ day)\\b.*)',
);

/** Which day a date falls on, or which date a day is. */
export function answerDay(text: string, context: ClockContext): string | undefined {
  // "Date tomorrow" and "a date on Friday" are appointments.
  const phrase = /^(?:date|(?:the )?day) (?!in \d)/i.test(text) ? undefined : readQuestion(text)?.day;
  if (phrase === undefined) return undefined;
  const reading = readDay(phrase, context, /\b(?:was|did)\b/i.test(text) ? 'past' : 'future');
  if (reading && 'day' in reading) return wordDay(reading.day, context);
  // A model would find a weekday for 30 February.
  return /\d/.test(phrase) ? reading?.question : undefined;
}
