import type { ClockContext } from './clock-context';
import { wordDay } from './describe-date';
import { findZone } from './find-zone';
import { firstMatch } from './first-match';
import { dayOf } from './read-day';
import { wordTimeIn } from './time-in';
import { wordOffset } from './wording';

const DAY = '(?:date|day(?: of (?:the )?(?:week|month))?|weekday|month|year)';
const TOPIC = `(?:time|${DAY}|(?:date|day) and (?:time|date)|time and date)`;
const WHERE = '(?: (?:in|on(?= the .+ coast)) (?<place>.+)| here)?';
const ZONE = 'time ?zone';

const readPresent = firstMatch(
  `(?:what|which) ${TOPIC} (?:is it|it is|is today|today is|is this|are we (?:in|on))(?: today)?${WHERE}`,
  `(?:what is )?(?:the )?(?:today's )?(?:current |local |exact |current local )?${TOPIC}(?: today)?${WHERE}`,
  'what is (?:the )?(?:current )?(?<place>utc|gmt)',
  '(?:what is )?(?:the )?current (?<place>.+) time',
  'what time (?:is |would it be )?in (?<place>.+)',
  'do you have the (?:time|date)',
);
const readZoneQuestion = firstMatch(
  `(?:what|which) ${ZONE} (?:am i|are we) in`,
  `what is my ${ZONE}`,
  `(?:in )?(?:what|which) ${ZONE} (?:is|does) (?:it in |used in )?(?<place>.+?)(?: in| use| have| on)?`,
  `(?:what|which|the) ${ZONE} (?:that )?(?<place>.+) (?:is in|uses)`,
  `(?:what is )?(?:the )?(?:current )?${ZONE} (?:in|of|for) (?<place>.+?)(?: is what)?`,
  `(?:what is )?(?<place>.+)'s ${ZONE}`,
  `(?<place>.+) is in (?:what|which) ${ZONE}`,
);

/** The time, date or zone now, here or elsewhere. */
export async function answerPresent(text: string, context: ClockContext): Promise<string | undefined> {
  const aboutZone = readZoneQuestion(text);
  const said = aboutZone ?? readPresent(text);
  // "Month" may be the reply to a question, and "date in Paris" a plan.
  if (!said || /^(?:the )?(?:day|date|weekday|month|year)(?: in .+)?$/i.test(text)) return undefined;
  const found = await findZone(said.place ?? 'here', context);
  if (!found) return undefined;
  if (aboutZone)
    return `The time zone ${found.where} is ${found.zone.name}, now ${wordOffset(context.now.setZone(found.zone))}.`;
  return found.where !== 'here' || /time/i.test(text)
    ? wordTimeIn(found, context)
    : wordDay(dayOf(context.now), context);
}
