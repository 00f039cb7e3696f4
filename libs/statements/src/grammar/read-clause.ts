import { fold } from '@edgeai/schemas';
import { nameClaim } from '../rules/identity';
import type { Clause } from '../text/clauses';
import { GIVEN_NAMES } from '../words/given-names';
import { completed } from './completed';
import { departedPet } from './departed-pet';
import type { Division } from './division';
import { ME } from './person';
import { isKnownPlace } from './proper-names';
import { readPredicate } from './read-predicate';
import { restated } from './restated';
import { type Finding, isClaim } from './rule';
import { divisionsOf } from './subjects';

export interface ClauseReading extends Division {
  found: Finding[];
}

/** Only the conversation could say for certain whose name is being spelled. */
const GUESSED = 0.7;

/** "My cat is a lawyer" is a joke, and "I hate printers right now" a mood. */
function isCredible(finding: Finding, { person, predicate, elliptical }: Division): boolean {
  if (!isClaim(finding)) return true;
  if (elliptical === true && finding.unlisted === true) return false;
  if (person.relation?.pet === true && /^(?:job|employer|car|phone|language|goal|status)$/.test(finding.attribute))
    return false;
  return !(
    finding.attribute.startsWith('taste/') &&
    /^(?:\w+ )?(?:hate|cannot stand)\b.* (?:right now|rn|atm|at the moment)$/i.test(predicate)
  );
}

function read(division: Division, clause: Clause, explicit: boolean): ClauseReading {
  const { person, predicate, naming } = division;
  const found = readPredicate(predicate, {
    person,
    corrects: clause.corrects,
    changed: clause.updates,
    explicit,
  }).filter((finding) => explicit || isCredible(finding, division));
  const tellsName = naming === 'sure' || (naming === 'doubtful' && found.length > 0);
  const departs = found.length > 0 && !found.some(isClaim);
  return {
    ...division,
    found: person.name !== undefined && tellsName && !departs ? [nameClaim(person, person.name), ...found] : found,
  };
}

/** "Actually it's spelled Kathryn", "it's Sara, not Sarah". */
function respelledName({ text, corrects }: Clause): string | undefined {
  const [, spelled, right = '', wrong] =
    /^it is (?:actually )?(spel(?:led|t) )?([\p{L}-]+)(?: with \w+ \w+)?(?:,? not (\p{L}+))?$/iu.exec(text) ?? [];
  const known = [right, wrong ?? ''].some((name) => GIVEN_NAMES.has(fold(name)));
  if (right === '' || isKnownPlace(right)) return undefined;
  if (spelled === undefined)
    return known && wrong !== undefined && fold(wrong)[0] === fold(right)[0] ? right : undefined;
  return (corrects || wrong !== undefined || / actually /i.test(text)) && (known || /^\p{Lu}/u.test(right))
    ? right
    : undefined;
}

/** The division that explains the most. `before` is the text of the clause before. */
export function readClause(
  clause: Clause,
  divisions: Division[],
  before: string,
  explicit: boolean,
): ClauseReading | undefined {
  const name = respelledName(clause);
  if (name !== undefined) {
    const reading = read({ person: ME, predicate: `'s name is ${name}` }, clause, explicit);
    return { ...reading, found: reading.found.map((finding) => ({ ...finding, confidence: GUESSED })) };
  }
  const departed = departedPet(clause.text);
  if (departed.length > 0) return { person: ME, predicate: '', found: departed };
  const text = completed(clause.text, before, clause.link);
  const implied = text === undefined ? [] : divisionsOf({ ...clause, text }, {}, false);
  const plain = restated(clause.text);
  const candidates = [
    ...implied.map((division) => ({ ...division, continues: true })),
    ...divisions,
    ...(plain === undefined ? [] : divisionsOf({ ...clause, text: plain }, {}, false)),
  ];
  return candidates
    .map((division) => read(division, clause, explicit))
    .sort((one, other) => other.found.length - one.found.length)[0];
}
