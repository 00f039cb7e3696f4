import { fold } from '@edgeai/schemas';
import { nameClaim } from '../rules/identity';
import type { Clause } from '../text/clauses';
import { GIVEN_NAMES } from '../words/given-names';
import { completed } from './completed';
import { ME } from './person';
import { isKnownPlace } from './proper-names';
import { readPredicate } from './read-predicate';
import { type Finding, isClaim } from './rule';
import { type Division, divisionsOf } from './subjects';

export interface ClauseReading extends Division {
  found: Finding[];
}

/** Only the conversation could say for certain whose name is being spelled. */
const GUESSED = 0.7;

function read(division: Division, clause: Clause, explicit: boolean): ClauseReading {
  const { person, predicate, naming } = division;
  const found = readPredicate(predicate, { person, corrects: clause.corrects, explicit });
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
  const text = completed(clause.text, before);
  const implied = text === undefined ? [] : divisionsOf({ ...clause, text }, {}, false);
  const candidates = [...divisions, ...implied.map((division) => ({ ...division, continues: true }))];
  return candidates
    .map((division) => read(division, clause, explicit))
    .sort((one, other) => other.found.length - one.found.length)[0];
}
