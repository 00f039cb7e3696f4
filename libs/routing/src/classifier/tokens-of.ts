import { fold } from '@edgeai/schemas';
import { wordClasses } from './word-classes';

export interface Token {
  word: string;
  /** The word's kind in angle brackets, such as `<day>` or `<name>`, or else the word itself. */
  shape: string;
  /** Whether it has a capital inside the sentence, as the name of a stranger or a place does. */
  isProper: boolean;
}

const MOST_TOKENS = 48;
const TOKEN = /[\w.+-]{1,64}@[\w.-]+|\+?\d[\d ()-]{6,18}\d|\d[\d:./]*(?:st|nd|rd|th|[ap]m)?|[\p{L}\p{M}]+|'s\b|:/gu;

const kinds = wordClasses({
  day: 'monday tuesday wednesday thursday friday saturday sunday mon tue tues wed thu thur thurs fri sat mondays tuesdays wednesdays thursdays fridays saturdays sundays today tonight tomorrow tmrw tmr',
  month:
    'january february march april may june july august september october november december jan feb mar apr jun jul aug sep sept oct nov dec',
  number: 'two three four five six seven eight nine ten eleven twelve fifteen twenty thirty forty fifty',
  ordinal:
    'second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth',
  clock: 'pm noon midday midnight oclock',
  daypart: 'morning afternoon evening night',
  span: 'week weeks month months year years fortnight weekend days',
  they: 'he she they',
  them: 'him her his them their',
  relative:
    'mom mum mother dad father sister brother wife husband son daughter aunt uncle cousin grandma grandpa niece nephew',
  occasion: 'meeting meetings appointment appointments appt event events standup interview session',
  meal: 'lunch dinner breakfast brunch coffee drinks',
  journal: 'journal diary',
  contacts: 'contacts connections phonebook',
  file: 'document documents doc docs pdf pdfs file files uploads',
  delete: 'delete remove erase cancel clear scrap drop wipe',
});

function shapeOf(word: string): string {
  if (word.includes('@')) return '<email>';
  if (!/^[+\d]/.test(word)) return kinds.get(word) ?? word;
  if (/[ap]m$|:\d/.test(word)) return '<clock>';
  if (/[a-z]$/.test(word)) return '<ordinal>';
  return word.length > 7 && !/^\d{4}-\d\d-\d\d|[./]/.test(word) ? '<phone>' : '<number>';
}

/** "In May", "May 4", "the bill" and "will it" are about nobody, whoever the user knows. */
function isOrdinaryWord(tokens: readonly Token[], index: number): boolean {
  const [before, token, after] = [tokens[index - 1], tokens[index], tokens[index + 1]];
  if (/^(in|the|an?)$/.test(before?.word ?? '')) return true;
  if (/^(will|may) (i|we|you|it|the|my|there|be)$/.test(`${token?.word ?? ''} ${after?.word ?? ''}`)) return true;
  return token?.shape === '<month>' && [before, after].some((next) => /^<(number|ordinal)>$/.test(next?.shape ?? ''));
}

/** Reads the words of a text. Those that spell one of `names`, the user's own connections, get the shape `<name>`. */
export function tokensOf(text: string, names: readonly string[] = []): Token[] {
  const plain = fold(text)
    .replace(/\b(what|who|when|where|how|that|it|there|let)'s\b/g, '$1s')
    .replace(/'(?!s\b)/g, '');
  const proper = new Set(text.match(/(?<=[^.?!:] )\p{Lu}\p{Ll}+/gu)?.map(fold));
  const tokens = (plain.match(TOKEN) ?? [])
    .slice(0, MOST_TOKENS)
    .map((word) => ({ word, shape: shapeOf(word), isProper: proper.has(word) }));
  for (const name of names) {
    const parts = name.split(' ');
    for (let start = 0; start < tokens.length; start++) {
      if (!parts.every((part, offset) => tokens[start + offset]?.word === part)) continue;
      if (parts.length === 1 && isOrdinaryWord(tokens, start)) continue;
      for (const token of tokens.slice(start, start + parts.length)) token.shape = '<name>';
    }
  }
  return tokens;
}
