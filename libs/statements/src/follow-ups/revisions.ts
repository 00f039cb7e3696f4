import { searchTerms } from '@edgeai/schemas';
import { assertedClauses } from '../grammar/asserted-clauses';
import type { Statement } from '../statement';
import { ownSentences } from '../text/own-sentences';
import { MONTH, PAST_TIME, WEEKDAY } from '../words/time';
import { ADVERB } from '../words/verbs';
import { anyOf, within } from '../words/word-list';
import { amended } from './amended';
import { tellingTerms } from './fact-anatomy';

/** An earlier fact that a clause ends, and the fact that takes its place if there is one. */
export interface Revision {
  old: Statement;
  replacement?: Statement;
  quote: string;
}

const ENDING =
  anyOf(`no longer, any ?more, any longer, after all, no more, stopped(?! (?:in|at|by|for)\\b), quit, g[ai]ven? up, dropped,
  ditched, done with, finished with, am over, (?:am|gone|went|come|came) off, abandoned, cancell?ed, scrapped, got rid of, (?:sick|bored|tired) (?:of|with)(?=.* now$),
  decided (?:not to|against), is (?:off|history)(?=$|,), (?<=^we )lost`);
const UPDATING = anyOf('now, these days, nowadays, from now on, instead, moved, changed, switched, shifted');
const ENDS = within(ENDING);
const UPDATES = within(UPDATING);
const MAY_REVISE = within(`${ENDING}|${UPDATING}|lost|over|off|history`);
const NEEDS_NEGATION = within('any ?more|any longer|after all');
const NEGATED = within('not|never|cannot');
const SOMEONE_ELSE = within('he|she|they|you|his|her|their|your');
const PASSES = within('there (?:is|are)|for (?:today|tonight|the (?:day|night))');
const AFTERTHOUGHT = /, .*/;
const TIME = within(`${WEEKDAY}s|(?<=every )${WEEKDAY}|\\d[\\d:.]*(?:[ap]m)?|(?<=in )${MONTH}`);
const FILLER = new RegExp(
  within(
    `${ENDING}|${UPDATING}|${PAST_TIME}|${ADVERB}|not|do|doing|go|going|being|every|for good|altogether|plans?|idea|whole|thing`,
  ).source,
  'gi',
);
/** Giving up peanuts does not end an allergy to them, nor does leaving a town change where one was born. */
const ENDURING = /\/(?:allergy|intolerance|condition|avoids|origin|birthplace|nationality|language)$/;

/** Whether the clause has no subject matter of its own: "stopped running" can be about running, "stopped running the script" not. */
function isAbout(clause: string, old: Statement): boolean {
  const { fact, meaning } = old;
  if (meaning === undefined || ENDURING.test(meaning.slot) || NEGATED.test(fact)) return false;
  const said = searchTerms(clause.replace(FILLER, ' '));
  const known = searchTerms(fact);
  const [owner = ''] = meaning.slot.split('/');
  const telling = tellingTerms(old);
  const ownerFits = owner === 'me' || meaning.slot.endsWith('/name') || said.includes(known[0] ?? '');
  return ownerFits && said.every((term) => known.includes(term)) && said.some((term) => telling.includes(term));
}

function revise(clause: string, quote: string, earlier: Statement[]): Revision[] {
  if (SOMEONE_ELSE.test(clause) || PASSES.test(clause)) return [];
  if (ENDS.test(clause)) {
    // "I have not quit" goes on, and so does "I'm running after all".
    const ends = NEGATED.test(clause) === (NEEDS_NEGATION.test(clause) || /\bdecided not\b/i.test(clause));
    return ends
      ? earlier.filter((old) => old.meaning?.value !== 'dislike' && isAbout(clause, old)).map((old) => ({ old, quote }))
      : [];
  }
  const right = UPDATES.test(clause) && !NEGATED.test(clause) ? TIME.exec(clause)?.[0] : undefined;
  const old = right === undefined ? undefined : earlier.findLast((one) => isAbout(clause.replace(right, ''), one));
  const replacement = old && amended(old, { right, form: 'change' });
  return old && replacement ? [{ old, replacement: { ...replacement, quote }, quote }] : [];
}

/** Clauses that end or reschedule an earlier fact by repeating its words, in whatever form: "the marathon is off". */
export function revisions(message: string, earlier: Statement[]): Revision[] {
  return ownSentences(message)
    .filter(({ text }) => MAY_REVISE.test(text))
    .flatMap(assertedClauses)
    .flatMap(({ text, start, end }) => revise(text.replace(AFTERTHOUGHT, ''), message.slice(start, end), earlier));
}
