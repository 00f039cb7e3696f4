const CARDINALS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const ORDINALS =
  'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');

const VALUES = new Map<string, number>([
  ...CARDINALS.map((word, index) => [word, index] as const),
  ...ORDINALS.map((word, index) => [word, index + 1] as const),
  ...TENS.map((word, index) => [word, index * 10 + 20] as const),
  ['thirtieth', 30],
]);

export const ONES = `(?:${CARDINALS.slice(1, 10).join('|')})\\b`;
export const HOUR_WORD = `(?:${CARDINALS.slice(1, 13).join('|')})\\b`;
export const TWO_DIGIT_WORD = `(?:(?:${TENS.join('|')})(?:[ -]?${ONES})?|${CARDINALS.slice(10).join('|')})\\b`;
export const NUMBER_WORD = `(?:${TWO_DIGIT_WORD}|${ONES})`;
export const NUMBER = `(?:\\d{1,4}|(?:a|${ONES}) hundred(?: (?:and )?${NUMBER_WORD})?|${NUMBER_WORD})`;
export const ORDINAL = `(?:\\d{1,2} ?(?:st|nd|rd|th)|(?:twenty|thirty)[ -]?(?:${ORDINALS.slice(0, 9).join('|')})|${ORDINALS.join('|')}|thirtieth)\\b`;
export const YEAR = `(?:(?:19|2[01])\\d\\d|two thousand(?: (?:and )?${NUMBER_WORD})?|(?:nineteen|twenty)[ -](?:oh ${ONES}|${TWO_DIGIT_WORD}))`;

/** The value of a cardinal or an ordinal, in digits or in words. */
export function numberOf(text: string): number {
  if (/^\d/.test(text)) return Number.parseFloat(text);
  const words = text.replace(/ty(?=[a-z])/g, 'ty ').split(/[ -]/);
  return words.reduce((sum, word) => {
    if (word === 'hundred') return (sum || 1) * 100;
    return word === 'thousand' ? sum * 1000 : sum + (VALUES.get(word) ?? 0);
  }, 0);
}

/** A year as it is said: "nineteen ninety" is two numbers side by side. */
export function yearOf(text: string): number {
  const [, century, within] = /^(nineteen|twenty)[ -](.+)/.exec(text) ?? [];
  return century && within ? numberOf(century) * 100 + numberOf(within) : numberOf(text.replace("'", ''));
}
