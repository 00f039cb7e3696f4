import { nameClaim } from '../rules/identity';
import type { Retraction, Statement } from '../statement';
import { type Clause, QUESTION } from '../text/clauses';
import { type Sentence, typedPart } from '../text/own-sentences';
import { assertedClauses } from './asserted-clauses';
import type { Antecedents } from './division';
import { type Leftover, leftoverOf } from './leftovers';
import { soleMention } from './mentions';
import { onlyLeadsIn } from './only-leads-in';
import { ME } from './person';
import { type ClauseReading, readClause } from './read-clause';
import { isClaim } from './rule';
import { divisionsOf } from './subjects';
import { retractionOf, statementOf } from './word-finding';

export interface Reading {
  statements: Statement[];
  retractions: Retraction[];
  leftovers: (Leftover & { sentence: string })[];
}

const REQUESTS =
  /\?|\b(?:how|what|which|(?:can|could|would) you|help|please|tips|ideas|suggest|recommend|(?:give|tell|show) me)\b/i;

/** Whom the next clause can refer to without naming them. */
function antecedentsAfter(clause: Clause, read: ClauseReading | undefined, { focus }: Antecedents): Antecedents {
  const start = read?.from ?? clause.start;
  const subject = read && { person: read.person, start };
  const claims = read?.found.filter(isClaim) ?? [];
  const introduced = claims.findLast((claim) => claim.introduces)?.introduces;
  if (subject !== undefined && subject.person !== ME) {
    const person = introduced ?? subject.person;
    const described =
      read?.predicate === '' || /^(?:is|'s name is) (?!.* (?:of|to|with|for) )/i.test(read?.predicate ?? '');
    // In "my sister met a nurse" a later "she" could be either.
    const rivalled = claims.length === 0 && /\b(?:has|met|knows|dating|married|saw) /i.test(read?.predicate ?? '');
    return {
      subject: { person, start },
      focus: rivalled ? undefined : { person, start },
      last: described ? { person, start } : undefined,
    };
  }
  if (introduced !== undefined)
    return { subject, focus: { person: introduced, start }, last: { person: introduced, start } };
  const mention = soleMention(clause.text);
  if (mention === undefined) {
    const described = claims.length > 0 && /^am an? (?!.* (?:of|to|with|for|at) )/i.test(read?.predicate ?? '');
    return { subject, focus, last: described ? subject : undefined };
  }
  const other = { person: mention.person, start };
  return { subject, focus: other, last: mention.endsClause ? other : undefined };
}

/** Reads each asserted clause, carrying subjects forward to the verbs and pronouns that leave them out. */
export function readSentences(message: string, sentences: Sentence[], explicit: boolean): Reading {
  const reading: Reading = { statements: [], retractions: [], leftovers: [] };
  let antecedents: Antecedents = {};
  let previous: Clause | undefined;

  function record(
    clause: Clause,
    { person, predicate, found, from, continues }: ClauseReading,
    sentence: Sentence,
  ): void {
    const quote = message.slice((continues ? previous?.start : from) ?? clause.start, clause.end);
    for (const finding of found) {
      if (isClaim(finding) && finding.tentative === true && REQUESTS.test(typedPart(message))) continue;
      if (isClaim(finding)) reading.statements.push(statementOf(finding, person, quote));
      else reading.retractions.push(retractionOf(finding, person, quote));
    }
    if (found.length > 0 || !clause.text.startsWith('I ')) return;
    const companion = soleMention(clause.text)?.person;
    if (companion?.name !== undefined)
      reading.statements.push(statementOf(nameClaim(companion, companion.name), companion, quote));
    const leftover = leftoverOf(predicate, quote);
    if (leftover)
      reading.leftovers.push({
        ...leftover,
        sentence: message.slice(sentence.start, sentence.start + sentence.text.length),
      });
  }

  for (const sentence of sentences) {
    const speaksOfSelf = sentence.tokens.some(({ text }) => /^(?:I|my)$/i.test(text));
    const { focus } = antecedents;
    let understood = true;
    for (const clause of assertedClauses(sentence)) {
      // Without a link, a clause is part of the one before ("the reason I live in Leeds") unless that was complete.
      const embedded: boolean =
        !understood &&
        !(clause.link === ' ' && onlyLeadsIn(previous?.text ?? '', clause.text)) &&
        (/^(?: |where)$/.test(clause.link) || (clause.link === 'that' && antecedents.last === undefined));
      const divisions = QUESTION.test(clause.text) ? [] : divisionsOf(clause, antecedents, speaksOfSelf);
      const read: ClauseReading | undefined = embedded
        ? undefined
        : readClause(clause, divisions, previous?.text ?? '', explicit);
      if (read !== undefined) record(clause, read, sentence);
      understood = read !== undefined && read.found.length > 0;
      antecedents = antecedentsAfter(clause, read, antecedents);
      previous = clause;
    }
    // A pronoun reaches back one sentence at most.
    antecedents = { focus: antecedents.focus === focus ? undefined : antecedents.focus };
  }
  return reading;
}
