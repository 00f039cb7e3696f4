import { searchTerms } from '@edgeai/schemas';
import type { Statement } from '../statement';
import { DESCRIPTION, RELATION } from '../words/relations';

const RELATIVE = new RegExp(`^My (?:${DESCRIPTION} )?${RELATION}(?: \\p{Lu}\\p{L}+)?(?= |'s)`, 'u');

/** Some slots hold stems already, and a stem does not always stem to itself. */
function termsOf(stored: string): string[] {
  return [...searchTerms(stored), ...stored.split(' ')];
}

/** "sister" for the slot "sister:ana/home". */
export function ownerOf({ meaning }: Statement): string {
  return meaning?.slot.split(/[:/]/)[0] ?? '';
}

/** "habit/run" for the slot "me/habit/run". */
export function attributeOf({ meaning }: Statement): string {
  return meaning?.slot.replace(/^[^/]+\//, '') ?? '';
}

/** "My sister Ana", when the fact begins with someone other than the user. */
export function relativeOf({ fact }: Statement): string | undefined {
  return RELATIVE.exec(fact)?.[0];
}

/** The words by which a later message can point at the fact. */
export function tellingTerms({ meaning }: Statement): string[] {
  const [, , ...topic] = meaning?.slot.split('/') ?? [];
  return termsOf([meaning?.value ?? '', ...topic].join(' '));
}

/** Whether the phrase points at the fact and at nothing else: "the Civic" does, "the Civic's tyres" does not. */
export function pointsAt(phrase: string, old: Statement): boolean {
  const said = searchTerms(phrase);
  const telling = tellingTerms(old);
  const known = [...searchTerms(old.fact), ...telling];
  return said.every((term) => known.includes(term)) && said.some((term) => telling.includes(term));
}

/** The fact cut into what comes before its value, the value, and what comes after. */
export function valueSpan({ fact, meaning }: Statement): [string, string, string] | undefined {
  const [, family, topic] = meaning?.slot.split('/') ?? [];
  const named = (family === 'taste' || (family === 'habit' && topic !== 'commute') ? topic : meaning?.value) ?? '';
  const value = termsOf(named);
  const words = fact.split(' ');
  const marks = words.map(
    (word, index) =>
      index > 1 &&
      !/^(?:learn|sav|play)/.test(word) &&
      (word.includes('/') || searchTerms(word).some((term) => value.includes(term))),
  );
  const [from, to] = [marks.indexOf(true), marks.lastIndexOf(true) + 1];
  if (from < 0) return undefined;
  return [`${words.slice(0, from).join(' ')} `, words.slice(from, to).join(' '), ['', ...words.slice(to)].join(' ')];
}

const OTHER_WORDS = new Map([
  ['age', 'birthday turned'],
  ['name', 'spelled spelt'],
  ['school', 'transferred university uni'],
  ['habit/bed', 'bedtime'],
  ['habit/wake', 'alarm'],
  ['goal', 'target'],
]);

/** The words that say which attribute a fact is about, whatever its value. */
export function frameTerms(old: Statement): string[] {
  const attribute = attributeOf(old);
  const [before, , after] = valueSpan(old) ?? [old.fact, '', ''];
  const words = attribute === 'count' || attribute.startsWith('habit') ? old.fact : before + after;
  const kin = attribute === 'count' && ownerOf(old) === 'child' ? 'kids children' : '';
  const owner = attribute === 'name' || attribute === 'count' ? [] : searchTerms(relativeOf(old) ?? '');
  return searchTerms(
    `${words} ${attribute.replace(/^(?:habit|taste)\//, '')} ${OTHER_WORDS.get(attribute) ?? ''} ${kin}`,
  ).filter(
    (term) =>
      !owner.includes(term) && !/^(?:\d.*|one|two|three|four|five|call|day|week|year|old|every|go|use)$/.test(term),
  );
}
