import { anyOf, listOf } from './word-list';

const UNITS =
  listOf(`zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen, fourteen,
  fifteen, sixteen, seventeen, eighteen, nineteen`);
const TENS = listOf('twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety');

export const NUMBER = `(?:\\d{1,3}|${anyOf(TENS.join(', '))}(?:[ -]${anyOf(UNITS.slice(1, 10).join(', '))})?|${anyOf(UNITS.join(', '))})`;

export function numberOf(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  return text
    .toLowerCase()
    .split(/[ -]/)
    .reduce((sum, word) => sum + (TENS.includes(word) ? 20 + 10 * TENS.indexOf(word) : UNITS.indexOf(word)), 0);
}

export const MONTH = anyOf(`jan(?:uary)?, feb(?:ruary)?, mar(?:ch)?, apr(?:il)?, may, june?, july?, aug(?:ust)?,
  sep(?:t|tember)?, oct(?:ober)?, nov(?:ember)?, dec(?:ember)?`);
export const WEEKDAY = '(?:mon|tues|wednes|thurs|fri|satur|sun)day';
const PERIOD = `(?:day|night|lunchtime|morning|afternoon|evening|weekday|weekend|week|fortnight|month|year|summer|winter|spring|autumn|fall|${WEEKDAY})`;
const AMOUNT = `(?:about |almost |nearly |over |around |like |the (?:last|past) )?(?:${NUMBER}|an?|a few|a couple(?: of)?|several|many)`;

export const DURATION = `(?:for (?:${AMOUNT} |the (?:last|past) )?(?:years?|months?|decades?|ages|while|long time)|(?<!(?:next|in|within) )${AMOUNT} years|since [\\w ]{1,24}|(?:all my|my whole|my entire) life|forever)`;
export const PAST_TIME = `(?:(?:last|this|earlier this|over the|at the) ${PERIOD}|${AMOUNT} (?:day|week|month|year|while)s? (?:ago|back)|(?:years|months|weeks|ages) ago|yesterday|today|recently|(?:back )?in (?:${MONTH}(?: \\d{4})?|\\d{4})|in the (?:spring|summer|autumn|fall|winter)|(?:over|at|before|after) (?:christmas|easter|new year)|at the (?:start|beginning|end) of (?:last \\w+|the (?:month|year)|${MONTH})|the other (?:day|week)|last ${MONTH}|on ${WEEKDAY})`;

export const FREQUENCY = `(?:(?:almost |nearly )?(?:every|each) (?:single |other |second |few |couple of |${NUMBER} )?${PERIOD}s?|everyday|most ${PERIOD}s|(?:on |at |in )(?:the )?(?:${PERIOD}s|weekend)|(?:weekday|${WEEKDAY}) (?:morning|evening|night|afternoon)s|on (?:weekday|${WEEKDAY}) ${PERIOD}s|${WEEKDAY}s|(?:once|twice|(?:${NUMBER}|a few|several) ?(?:times|x|days|nights|mornings)) (?:a|per|each|every) ${PERIOD}|(?:a|per) (?:day|week|night)|on my (?:days off|lunch break)|daily|weekly|fortnightly|nightly|monthly|regularly|before bed|(?:before|after) (?:work|dinner|breakfast)|to work|for (?:breakfast|lunch))`;

/** Marks a state or an event as one that passes. */
export const PASSING = `(?:today|tonight|tomorrow|yesterday|tmrw?|(?:this|next|last) (?:${PERIOD}|time|once)|for (?:now|once|a (?:day|week|bit|moment|night|change)|the (?:${PERIOD}|moment|holidays|time being)|lent|halloween|(?:a few|${NUMBER}) (?:days|weeks))|until|till|temporarily|sometimes|later|soon|this (?:minute|second))`;

/** Times that can come before the subject. */
export const FRONTED_TIME = `(?:${FREQUENCY}(?: ${FREQUENCY})?|${PAST_TIME}|since (?:${AMOUNT} (?:weeks?|months?|years?)|${MONTH}|\\d{4}|last \\w+)|in my (?:free|spare) time)`;
