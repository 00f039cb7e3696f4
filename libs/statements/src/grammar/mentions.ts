import { fold } from '@edgeai/schemas';
import { GIVEN_NAMES } from '../words/given-names';
import { DESCRIPTION, RELATION } from '../words/relations';
import { named, type Person, personOf } from './person';
import { nameOf } from './proper-names';

const MENTION = new RegExp(
  `\\b(?:my|our|(?<=renamed )the|(?<=^(?:I|we) (?:\\w+ )?(?:have|got) )an?) ((?:${DESCRIPTION} ){0,3}?)(${RELATION})(?![\\w'-])(?:,? (\\S+))?`,
  'gi',
);
const COMPOUND = /^(?:food|walker|sitter|bed|tank|office|appointment)\b/i;

/** The one relative or pet that a clause speaks of, as in "a present for my sister Ana". */
export function soleMention(text: string): { person: Person; endsClause: boolean } | undefined {
  const [match, second] = [...text.matchAll(MENTION)];
  if (match === undefined || second !== undefined) return undefined;
  const [all, description = '', word = '', next = ''] = match;
  const person = personOf(description, word);
  if (person === undefined || COMPOUND.test(next)) return undefined;
  // In "I bought my son Lego" the capital is no name.
  const vouched = GIVEN_NAMES.has(fold(next)) || /\b(?:with|for) $/i.test(text.slice(0, match.index));
  const name = vouched ? nameOf(next, 'implied') : undefined;
  const reachesEnd = match.index + all.length === text.length;
  return {
    person: name === undefined ? person : named(person, name),
    endsClause: reachesEnd && (next === '' || name !== undefined),
  };
}
