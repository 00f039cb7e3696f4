import { Doubt } from './doubt';
import { Message } from './message';
import type { Reading } from './reading';
import { settle } from './settle';
import { AMOUNT, amountOf } from './words/amounts';
import { FULL_WEEKDAY } from './words/names';
import { NUMBER, numberOf, ORDINAL } from './words/numbers';

const UNIT = `(day|week(?:end)?|fortnight|month|quarter|year|${FULL_WEEKDAY})`;
const ADVERB = '(daily|everyday|weekly|fortnightly|monthly|quarterly|yearly|annually)';
const DAYS: [RegExp, number][] = [
  [/^(?:da|every)/, 1],
  [/^fort/, 14],
  [/^month/, 30],
  [/^quarter/, 90],
  [/^(?:year|annual)/, 365],
];

const daysIn = (unit: string): number => DAYS.find(([pattern]) => pattern.test(unit))?.[1] ?? 7;
const timesOf = (word: string): number => ['once', 'twice', 'thrice'].indexOf(word) + 1 || numberOf(word);

function daysOf(amount: string): number {
  const { years, months, weeks, days, hours } = amountOf(amount);
  return years * 365 + months * 30 + weeks * 7 + days + Math.floor(hours / 24);
}

/** Each form gives a number of days, or 0 when it is too vague. */
const FORMS: [string, (groups: (string | undefined)[]) => number][] = [
  [
    `every (?:few|several|${NUMBER}(?: or | to |-)${NUMBER}) ${UNIT}s|every (?:so often|now and (?:then|again))|every hour|hourly|regularly|occasionally|bi-?(?:monthly|annually)`,
    () => 0,
  ],
  [
    `(?:(once|twice) )?(?:every|(?<=once |twice )in) (${AMOUNT})`,
    ([times = 'once', amount = '']) => daysOf(amount) / timesOf(times),
  ],
  [
    `(once|twice|thrice|${NUMBER}(?= times| ?x))(?: times| ?x)? (?:(?:a|per|each|every) ${UNIT}|${ADVERB})`,
    ([times = '', unit, adverb]) => daysIn(unit ?? adverb ?? '') / timesOf(times),
  ],
  [
    `(?:once )?(?:every|each) (?:(other)|(${ORDINAL}|${NUMBER}))? ?${UNIT}s?`,
    ([other, step, unit = '']) => daysIn(unit) * (other ? 2 : step ? numberOf(step) : 1),
  ],
  ['(?:semi-?|half[ -])(?:annually|yearly)', () => 182],
  ['bi-?weekly', () => 14],
  [`(?:on a )?${ADVERB}(?: basis)?`, ([adverb = '']) => daysIn(adverb)],
];
const PATTERNS = FORMS.map(([source, read]) => ({
  pattern: new RegExp(`\\b(?:(?:at least|about|roughly|around) )?(?:${source})\\b`, 'g'),
  read,
}));

/** Reads how often to do something, in whole days. A month is 30 days, a quarter 90 and a year 365. */
export function readCadence(text: string): Reading<number> {
  const message = new Message(text);
  const found: { start: number; end: number; days: number }[] = [];
  for (const { pattern, read } of PATTERNS) {
    for (const match of message.plain.matchAll(pattern)) {
      const [start, end] = [match.index, match.index + match[0].length];
      if (!found.some((other) => other.start < end && start < other.end))
        found.push({ start, end, days: read(match.slice(1)) });
    }
  }
  return settle(message.without(found.sort((a, b) => a.start - b.start)), () => {
    const days = found[0]?.days;
    if (days === undefined) return undefined;
    if (days < 1 || !Number.isFinite(days) || found.some((other) => other.days !== days))
      throw new Doubt('How many days apart should that be?');
    return Math.floor(days);
  });
}
