import type { Clause } from '../text/clauses';
import { PRESENT_STATE } from '../words/change';
import { UNASSERTED } from '../words/framing';
import { ADVERB, CHANGE } from '../words/verbs';
import { anyOf, opening, within } from '../words/word-list';

const HEDGES = opening(
  '(?:I am )?not sure|I do not know|idk|(?:before |earlier )?I (?:know I |think I |may have )?(?:said|told|wrote|mentioned|thought)|you (?:probably|might|may)|(?:this|it) (?:might|may)',
);
/** The user's remarks on their own words. */
const OWN_WORDS = within(
  anyOf(`I (?:(?:am|was|have|had|just|may|might|keep|kept|did not|never|know I|think I) ){0,3}(?:said|saying|told you|mention(?:ed)?|typed)(?! (?:to|it to) (?!you)),
    what I wrote, (?:am|was) I (?:saying|thinking), I was (?:not )?thinking$, ^(?:I )?(?:never |just )?thought (?:I|you) (?:would|should)(?: say)?, ^thinking (?:about it|it over), ^(?:come|now I) (?:to )?think of it`),
);
const SUPPOSES = within(UNASSERTED);
/** What is said or thought ends where its outcome begins. What is imagined does not. */
const REPORTS = new RegExp(within('says?|said|told|thought|thinking|heard|asked|insist(?:s|ed)?').source, 'gi');
const TELLS_OF_CHANGE = new RegExp(`^(?:I|we) (?:(?:have|${ADVERB}) ){0,3}${CHANGE}\\b|\\b${PRESENT_STATE}\\b`, 'i');

function wordsOf(clauses: Clause[]): string {
  return clauses.map(({ text }) => text).join(' ');
}

/** Whether a clause says how things have become, which no scene or report before it can qualify. */
export function tellsOfChange(clause: Clause | undefined): boolean {
  return clause !== undefined && (clause.updates || TELLS_OF_CHANGE.test(clause.text));
}

function endsPreamble(clause: Clause, before: Clause[]): boolean {
  const preamble = wordsOf(before);
  if (clause.link === 'but' && HEDGES.test(preamble)) return true;
  if (!/^(?:,|;|but|so|and)$/.test(clause.link) || before.some(({ link }) => /^(?:if|unless|:)$/.test(link)))
    return false;
  if (OWN_WORDS.test(preamble)) return clause.link !== 'and' && !SUPPOSES.test(preamble.replace(OWN_WORDS, ''));
  const isOutcome = /^(?:so|but)$/.test(clause.link) || (clause.link === 'and' && /^I thought about/i.test(preamble));
  return isOutcome && SUPPOSES.test(preamble) && !SUPPOSES.test(preamble.replace(REPORTS, '')) && tellsOfChange(clause);
}

/** The doubt ends at "but" in "not sure if it matters, but I'm vegan", and at the comma in "forget what I said, I'm 31". */
export function pastPreamble(clauses: Clause[]): Clause[] {
  const turn = clauses.findIndex((clause, index) => index > 0 && endsPreamble(clause, clauses.slice(0, index)));
  if (turn < 0) return clauses;
  const doubt = clauses.findIndex(
    ({ text, link }) => link === 'if' || [HEDGES, OWN_WORDS, SUPPOSES].some((words) => words.test(text)),
  );
  const kept = clauses.slice(0, Math.max(0, Math.min(doubt, turn)));
  // What runs straight into the doubt is part of it: "last time I said 40".
  return [...(clauses[kept.length]?.link === ' ' ? kept.slice(0, -1) : kept), ...clauses.slice(turn)];
}
