import { type Clause, clausesOf, QUESTION } from '../text/clauses';
import type { Sentence } from '../text/own-sentences';
import { DICTATION, UNASSERTED } from '../words/framing';
import { LANGUAGE } from '../words/languages';
import { FREQUENCY, FRONTED_TIME, PASSING } from '../words/time';
import { opening, whole, within } from '../words/word-list';
import { pastPreamble, tellsOfChange } from './past-preamble';

const SUPPOSES = within(UNASSERTED);
const DICTATES = opening(`(?:(?:can|could|would|will) you |please |help me |I need (?:you )?to )*${DICTATION}`);
const DOUBTS =
  /(?:^|, | )(?:I (?:think|guess|suppose|believe|reckon|hope|wish)|maybe|probably|perhaps|or something|sort of|kind of|kinda|apparently|supposedly|not sure|in my dreams|in spirit|at heart|on paper|(?:she|he|they|\w+) (?:said|says|wrote)|said \w+(?: \w+)?)$/i;
const TAG =
  /(?:^|, | )(?:right|correct|no|yes|really|am I|do I|do not I|are not I|is not it|is that right|you say|huh)$/i;
const FRONTED = whole(FRONTED_TIME);
const ENDS_IN_TIME = new RegExp(` ${FREQUENCY}$`, 'i');
const SETS_A_SCENE = opening(
  `(?:${PASSING}|in|on|by|during|back|once|at (?:the|that) time|at \\d+|sometimes)(?!.* (?:is|are|was my) |.* for good\\b)`,
);
const AS_TRANSLATED = new RegExp(
  `(?<!fluent|bilingual|degree|major|majoring|interested|phd|native) (?:in|into) ${LANGUAGE}(?: please)?$`,
  'i',
);
const HARMLESS_CONDITION =
  /^(?:(?:that|it|this) (?:helps|matters|makes|is relevant|changes)|you (?:were|are) (?:wondering|curious)|you must|I was (?:\d|an? |little|young)|I (?:fly|travel|can)$)/i;
/** After any other heading comes a text to work on, or another speaker. */
const OWN_HEADING =
  /^(?:I|we) |\b(?:about (?:me|myself)|know|news|update|fact|twist|happened|announcement|confession|correction|new (?:job|home|car|phone|e-?mail|number|address|goal|boss)|change)\b/i;
/** What holds "on Tinder" holds only there, even "now". */
const NAMED_SCENE = /^(?:[Ii]n|[Oo]n) \p{Lu}\p{L}+$/u;
const CHANGED = opening(
  '(?:I|we) (?:\\w+ )?(?:moved|relocated|stopped|quit|gave up|sold|switched|became|joined|retired|broke up)',
);
const LONG_AGO_OR_BRIEF = within('^it|^I was|turned|school|college|uni(?:versity)?|graduated|young|little');
const CONDITIONAL = whole('if|unless|when|whenever|while|or');
const INVERTED = opening('is|does|do|should|can|will');
const GIVES_REASON = whole('because|since|as');
const MOVES_ON =
  /\b(?:moved|relocated) to .* (?:then (?:to|back)|but (?:I |we )?(?:left|came back|moved)|(?:and|then) (?:I |we )?(?:left|came back|moved (?:away|back|on))(?= (?:again|in \d|after|\w+ \w+ later)|[.!]?$))\b/i;

/** Joins "every morning" to the clause that it is about. */
function withFrontedTimes(clauses: Clause[]): Clause[] {
  return clauses.flatMap((clause, index) => {
    const before = clauses[index - 1];
    const fronts = (time?: Clause, next?: Clause): boolean =>
      /^(?:I|we) /i.test(next?.text ?? '') &&
      !/^(?:I|we|my) /i.test(time?.text ?? '') &&
      FRONTED.test(time?.text ?? '');
    if (fronts(clause, clauses[index + 1])) return [];
    if (before === undefined || !fronts(before, clause)) return clause;
    return { ...before, text: `${before.text} ${clause.text.replace(/^we /i, 'I ')}`, end: clause.end };
  });
}

/** In "I knit while watching TV every evening" the time is that of the main clause. */
function withTrailingTime(clause: Clause, index: number, clauses: Clause[]): Clause {
  const next = clauses[index + 1];
  if (next === undefined || !clause.text.startsWith('I ') || ENDS_IN_TIME.test(clause.text)) return clause;
  const main = clause.text.replace(/ (?:right |just )?(?:after|before)$/i, '');
  const isSubordinate = next.link === 'while' || (next.link === ' ' && main !== clause.text);
  const time = isSubordinate ? ENDS_IN_TIME.exec(next.text)?.[0] : undefined;
  return time === undefined ? clause : { ...clause, text: main + time, end: next.end };
}

function withoutQuestion(clauses: Clause[]): Clause[] {
  const last = clauses.at(-1);
  if (last === undefined || TAG.test(last.text)) return [];
  if (clauses.some(({ text, link }) => QUESTION.test(text) || /^(?:which|who|when)$/.test(link))) return clauses;
  // In "I'm vegan, dinner ideas?" the question is what follows the last comma.
  const comma = last.text.lastIndexOf(', ');
  return [...clauses.slice(0, -1), ...(comma < 0 ? [] : [{ ...last, text: last.text.slice(0, comma) }])];
}

function isCondition({ text, link }: Clause): boolean {
  return CONDITIONAL.test(link) && !QUESTION.test(text) && !INVERTED.test(text);
}

/** In "I moved to Ayr when I got the job" the second clause sets no condition. */
function datesChange({ text, link }: Clause, before: Clause | undefined): boolean {
  return link === 'when' && CHANGED.test(before?.text ?? '') && !LONG_AGO_OR_BRIEF.test(text);
}

/** The clauses that the user puts forward as true: none that is asked, supposed, doubted, reported or dictated. */
export function assertedClauses(sentence: Sentence): Clause[] {
  if (MOVES_ON.test(sentence.text)) return [];
  const all = withFrontedTimes(clausesOf(sentence.tokens)).map(withTrailingTime);
  const clauses = pastPreamble(sentence.asks ? withoutQuestion(all) : all);
  const asserted: Clause[] = [];
  let dictating = false;
  for (const [index, clause] of clauses.entries()) {
    const { text, link } = clause;
    if (datesChange(clause, clauses[index - 1])) break;
    if (isCondition(clause)) {
      const asks = QUESTION.test(clauses[index - 1]?.text ?? '');
      if (!asks && !HARMLESS_CONDITION.test(text) && link !== 'while') asserted.pop();
      if (link !== 'while' || index === 0) break;
    }
    if (DOUBTS.test(text) && (index === clauses.length - 1 || clauses[index + 1]?.link !== ' ')) {
      if (DOUBTS.exec(text)?.index === 0 && link !== 'but') asserted.pop();
      break;
    }
    if (AS_TRANSLATED.test(text)) return [];
    if (SUPPOSES.test(text.replace(/ (?:one day|some ?day)$/i, ''))) break;
    const next = clauses[index + 1];
    const outlasts =
      tellsOfChange(next) && !(NAMED_SCENE.test(text) && /^I (?:am|live|have an?) /.test(next?.text ?? ''));
    if (SETS_A_SCENE.test(text) && !/ I /.test(text) && !outlasts) break;
    if (GIVES_REASON.test(link)) dictating = false;
    const heading = clauses[index - 1]?.text ?? '';
    const isValue = /^new /i.test(heading) && !/\b(?:I|my|we)\b/i.test(text);
    const introduced = link === ':' && index > 0 && !OWN_HEADING.test(heading) && !isValue;
    if (introduced) break;
    const isOwn = !dictating || (link === ',' && !/\b(?:to|for) (?!me)/i.test(clauses[index - 1]?.text ?? ''));
    const isAbsorbed = clause.end === asserted.at(-1)?.end;
    if (isOwn && !isAbsorbed) asserted.push(clause);
    dictating ||=
      DICTATES.test(text) && !(/^play|^write|^sing/i.test(text) && index > 0 && /^I /.test(clauses[0]?.text ?? ''));
  }
  return asserted;
}
