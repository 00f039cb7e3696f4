import { nameClaim } from '../rules/identity';
import type { Retraction, Statement } from '../statement';
import { type Clause, QUESTION } from '../text/clauses';
import type { Sentence } from '../text/own-sentences';
import { assertedClauses } from './asserted-clauses';
import { type Leftover, leftoverOf } from './leftovers';
import { ME } from './person';
import { readPredicate } from './read-predicate';
import { type Finding, isClaim } from './rule';
import { type Antecedents, type Division, divisionsOf } from './subjects';
import { retractionOf, statementOf } from './word-finding';

export interface Reading {
  statements: Statement[];
  retractions: Retraction[];
  leftovers: (Leftover & { sentence: string })[];
}

const SPELLING = /^it is (?:actually )?spel(?:led|t) (.+)$/i;
/** Only the conversation could say for certain whose name is being spelled. */
const GUESSED = 0.7;

function findingsOf({ person, predicate, naming }: Division, clause: Clause, explicit: boolean): Finding[] {
  const found = readPredicate(predicate, { person, corrects: clause.corrects, explicit });
  const tellsName = person.name !== undefined && (naming === 'sure' || (naming === 'doubtful' && found.length > 0));
  const departs = found.length > 0 && !found.some(isClaim);
  return tellsName && !departs ? [nameClaim(person, person.name ?? ''), ...found] : found;
}

function readClause(clause: Clause, divisions: Division[], explicit: boolean): [Division | undefined, Finding[]] {
  const spelled = SPELLING.exec(clause.text)?.[1];
  if (
    spelled !== undefined &&
    (clause.corrects || / (?:actually|not) /i.test(clause.text)) &&
    /^\p{Lu}/u.test(spelled)
  ) {
    const division = { person: ME, predicate: `'s name is ${spelled}` };
    return [division, findingsOf(division, clause, explicit).map((finding) => ({ ...finding, confidence: GUESSED }))];
  }
  const readings = divisions.map((division): [Division, Finding[]] => [
    division,
    findingsOf(division, clause, explicit),
  ]);
  return readings.reduce(
    (best, next) => (next[1].length > best[1].length ? next : best),
    readings[0] ?? [undefined, []],
  ) as [Division | undefined, Finding[]];
}

/** Reads each asserted clause, carrying subjects forward to the verbs and pronouns that leave them out. */
export function readSentences(message: string, sentences: Sentence[], explicit: boolean): Reading {
  const reading: Reading = { statements: [], retractions: [], leftovers: [] };
  const antecedents: Antecedents = {};
  for (const sentence of sentences) {
    const clauses = assertedClauses(sentence);
    const speaksOfSelf = sentence.tokens.some(({ text }) => /^(?:I|my)$/i.test(text));
    const earlier = antecedents.focus;
    let understood = true;
    antecedents.subject = undefined;
    for (const [index, clause] of clauses.entries()) {
      // Without a link, a clause is part of the one before ("the reason I live in Leeds") unless that was complete.
      const embedded: boolean = /^(?: |that|where)$/.test(clause.link) && index > 0 && !understood;
      const divisions = embedded || QUESTION.test(clause.text) ? [] : divisionsOf(clause, antecedents, speaksOfSelf);
      const [division, found] = readClause(clause, divisions, explicit);
      understood = found.length > 0;
      if (division === undefined) {
        antecedents.subject = undefined;
        continue;
      }
      const { person, predicate, from: start = clause.start } = division;
      const quote = message.slice(start, clause.end);
      antecedents.subject = { person, start };
      if (person !== ME) antecedents.focus = antecedents.subject;
      for (const finding of found) {
        if (isClaim(finding)) reading.statements.push(statementOf(finding, person, quote));
        else reading.retractions.push(retractionOf(finding, person, quote));
        if (isClaim(finding) && finding.introduces) antecedents.focus = { person: finding.introduces, start };
      }
      const leftover =
        understood || person !== ME || !quote.match(/^(?:I|im|ive)\b/i) ? undefined : leftoverOf(predicate, quote);
      if (leftover)
        reading.leftovers.push({
          ...leftover,
          sentence: message.slice(sentence.start, sentence.start + sentence.text.length),
        });
    }
    if (antecedents.focus === earlier) antecedents.focus = undefined;
  }
  return reading;
}
