import { withoutCourtesies } from '../without-courtesies';
import { answerConversion } from './answer-conversion';
import { answerDay } from './answer-day';
import { answerDifference } from './answer-difference';
import { answerPresent } from './answer-present';
import { answerSpan } from './answer-span';
import type { ClockContext } from './clock-context';

const MAXIMUM_LENGTH = 200;
const TOPIC = /time|date|day|week|month|year|hours|how (?:long|far)|when|utc|gmt|noon|midnight|[\d ][ap]\.?m\b|\d:\d/i;
/** "In Paris, what time is it" is read with its place last. */
const FRONTED = /^(in [^,]+), (.+)$/i;
const TAIL = /(?:,? (?:right now|currently|at the moment|(?<!from |and |to |until )now))+$/i;

function plainly(request: string): string {
  return withoutCourtesies(request.replace(/!+$/, ''))
    .replace(TAIL, '')
    .replace(FRONTED, '$2 $1')
    .replace(/(?<!from) (?:right now|now|currently|exactly)(?= in )/i, '')
    .replace(/^what (the (?:time|date|day)|today's date|tomorrow's date) is\b/i, 'what is $1')
    .replace(/\b(what|when)'?s\b/gi, '$1 is')
    .replace(/\bit's\b/gi, 'it is')
    .replace(/\btodays\b/i, "today's");
}

/** The reply to a message that asks only about the clock or the calendar, and not about what is in anyone's. */
export async function answerClock(request: string, context: ClockContext): Promise<string | undefined> {
  if (request.length > MAXIMUM_LENGTH || !TOPIC.test(request)) return undefined;
  const text = plainly(request);
  return (
    answerDay(text, context) ??
    answerSpan(text, context) ??
    (await answerConversion(text, context)) ??
    (await answerDifference(text, context)) ??
    (await answerPresent(text, context))
  );
}
