import { searchTerms } from '@edgeai/schemas';
import { hasCapital, standsAlone } from '../grammar/phrases';
import { readMessage } from '../read-message';
import type { Statement } from '../statement';
import { MISTAKE } from '../words/change';
import { PAST_TIME } from '../words/time';
import { ADVERB } from '../words/verbs';
import { whole, within } from '../words/word-list';
import { amended, familyOf } from './amended';
import { attributeOf, ownerOf, pointsAt, tellingTerms, valueSpan } from './fact-anatomy';
import { isSettled, type Part } from './parts';
import type { Revision } from './revisions';

const CONFIDENCE = 0.85;
const WHEN = `(?: (?:now|these days|instead|for me|for good|actually|lately|from now on|${PAST_TIME}))*`;
const SUBJECT = `(?:(?:I|we|s?he|my \\w+(?: \\w+)?) )?(?:(?:have|has|is|${ADVERB}) ){0,2}`;
const SWAPS = [
  `${SUBJECT}(?:swapped|traded|ditched|dropped|replaced|exchanged|switched|left|quit|g[ai]ven? up)(?: out| in)? (?<wrong>.+?) (?:for|with|in favou?r of) (?<right>.+?)`,
  `${SUBJECT}(?:switched|changed|moved|gone|went)(?: \\w+)? from (?<wrong>.+?) to (?<right>.+?)`,
  `(?<right>.+?) (?:(?:has|have|${ADVERB}) ){0,2}(?:replaced|overtaken|overtook|dethroned|(?:taken|took) the top spot from|taken over from|took over from) (?<wrong>.+?)(?: as .+)?`,
  `(?<right>.+?) (?:(?:has|have|${ADVERB}) ){0,2}knocked (?<wrong>.+?) off the top spot`,
  `(?:it is(?: actually)?|(?:I|we) (?:drink|have(?! (?:decided|settled|chosen|gone) )|eat|play|do|use|take|(?:have )?(?:decided on|settled on|chosen|chose|(?:gone|went) (?:for|with))))(?: ${ADVERB})? (?<right>.+?)${WHEN} (?:instead of|rather than) (?<wrong>.+?)`,
].map((form) => whole(form + WHEN));
const ANSWER = whole(
  `(?:it is|it has become|that is|(?:his|her) name is|(?:the|my) new one is|(?:I )?changed it to)(?: ${ADVERB})*(?: called)? (.+?)${WHEN}`,
);
const FEELING = whole(`I (?:${ADVERB} )*(like|love|adore|enjoy|hate) (?:it|them)${WHEN}`);
const SERVED = whole('I (?:take|have|like|drink|prefer) (?:it|mine) (.+) (?:now|these days)');
const MISTAKEN = within(MISTAKE);
const CHANGED = within(`${MISTAKE}|new|changed?|different|wrong|no longer|any ?more|update|used to`);

/** The fact with `right` in place of the words that `wrong` and its value share. */
function swapped(old: Statement, wrong: string, right: string): Statement | undefined {
  if (!pointsAt(wrong, old) || !standsAlone(right, 4)) return undefined;
  const named = searchTerms(wrong);
  const topic = attributeOf(old).startsWith('habit/') ? attributeOf(old).split(/[/ ]/) : tellingTerms(old);
  const words = old.fact.split(' ');
  const marks = words.map((word) => searchTerms(word).some((term) => named.includes(term) && topic.includes(term)));
  const from = marks.indexOf(true);
  if (from < 2 || (attributeOf(old) === 'name' && old.meaning?.single !== true && ownerOf(old) !== 'me'))
    return undefined;
  // The rest of a name goes with it: "Honda" with "Civic".
  const entire = /^(?:habit|taste|goal)/.test(attributeOf(old)) ? undefined : amended(old, { right, form: 'change' });
  const wording = [
    ...words.slice(0, from),
    right.replace(/^(?:an?|the) /i, ''),
    ...words.slice(marks.lastIndexOf(true) + 1),
  ];
  return entire ?? readMessage(wording.join(' ')).statements.find((one) => familyOf(one) === familyOf(old));
}

/** "I changed my surname, it's Ashdown now": one part names the attribute, and another gives its value. */
function answered(old: Statement, right: string, before: Part[]): Statement | undefined {
  const attribute = /^My (.+?)(?:'s name)? is /.exec(old.fact)?.[1];
  const wanted = [attribute ?? '', attributeOf(old).replace(/^name$/, '')]
    .map(searchTerms)
    .filter((terms) => terms.length > 0);
  const isNamed = before.some(({ text }) => {
    const said = searchTerms(text);
    return CHANGED.test(text) && wanted.some((terms) => terms.every((term) => said.includes(term)));
  });
  return isNamed && attribute !== undefined ? amended(old, { right, form: 'copula' }) : undefined;
}

/** "I've changed my mind about cats, I adore them". */
function felt(old: Statement, feeling: string, before: Part[]): Statement | undefined {
  const [, thing] = valueSpan(old) ?? [];
  const said = searchTerms(before.at(-1)?.text ?? '');
  if (
    thing === undefined ||
    !attributeOf(old).startsWith('taste/') ||
    !searchTerms(thing).every((term) => said.includes(term))
  )
    return undefined;
  return readMessage(`I ${feeling} ${thing}`).statements.find(({ meaning }) => meaning?.value !== old.meaning?.value);
}

function substitute(old: Statement, part: Part, before: Part[]): Statement | undefined {
  // "It's sesame, not peanuts" is cut at its comma.
  const joined = /^not /i.test(part.text) ? `${before.at(-1)?.text ?? ''} instead of ${part.text.slice(4)}` : part.text;
  const text = joined.replace(/\b(replaced|overtaken) (.+) as my .+/i, '$1 $2');
  if (!isSettled(text)) return undefined;
  const { wrong, right } = SWAPS.map((swap) => swap.exec(text)?.groups).find(Boolean) ?? {};
  if (wrong !== undefined && right !== undefined)
    return part.owner === ownerOf(old) || (part.owner === 'me' && attributeOf(old) === 'name' && hasCapital(right))
      ? swapped(old, wrong, right)
      : undefined;
  const [, served] = SERVED.exec(text) ?? [];
  const [dish] = /^I like my \w+ /.exec(old.fact) ?? [];
  if (served !== undefined && dish !== undefined) return readMessage(dish + served).statements[0];
  const feeling = FEELING.exec(text)?.[1];
  if (feeling !== undefined) return felt(old, feeling, before);
  const answer = ANSWER.exec(text)?.[1];
  return answer === undefined || MISTAKEN.test(answer) ? undefined : answered(old, answer, before);
}

/** Earlier facts with another value put in the same frame: "I swapped my morning coffee for rooibos". */
export function substitutions(parts: Part[], facts: Statement[]): Revision[] {
  return parts.flatMap((part, index) =>
    facts.flatMap((old) => {
      const found = substitute(old, part, parts.slice(0, index));
      const { quote } = part;
      return found === undefined ? [] : { old, replacement: { ...found, quote, confidence: CONFIDENCE }, quote };
    }),
  );
}
