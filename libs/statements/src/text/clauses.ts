import { CORRECTING, LEAD_IN, UPDATING } from '../words/framing';
import { RELATION } from '../words/relations';
import { ADVERB, CHANGE, THIRD_PERSON_VERB, VERB } from '../words/verbs';
import { anyOf, opening, whole, within } from '../words/word-list';
import { textOf, type Token } from './tokens';

export interface Clause {
  /** Without its lead-in. */
  text: string;
  /** The word or mark that joins it to the clause before: ' ' when it runs straight on, and '' when it is the first. */
  link: string;
  /** Its sentence has a lead-in such as "sorry" or "actually". */
  corrects: boolean;
  /** Its sentence has a lead-in such as "these days". */
  updates: boolean;
  start: number;
  end: number;
}

const BREAK = whole(
  anyOf(`;, :, but, because, although, whereas, which, who, while, when, whenever, if, unless, except, however, hence`),
);
const JOIN = whole(',|and|or|plus|so|since|as|though|yet|then|that|where|given|considering');
const LIST_JOIN = whole(',|and|or');

export const QUESTION = opening(
  `what|how|where|why|who|which|when|any|anything|(?:can|could|would|will|should|shall|do|does|did|is|are|am|have|has|was) (?:you|I|we|there|it|that|this|my|they|she|he)|got any`,
);
export const REQUEST = opening(
  anyOf(`please, pls, give, tell, show, suggest, recommend, find, help, list, explain, remind, set, send, add, let, book, keep (?:it|that|them|\\w+ short),
    make (?:me|it|sure), get me, thanks, thank, no \\w+ please, just (?:give|tell), need, looking, wondering, hope, don?'?t`),
);
const SUBJECT = opening(
  `one of my|I|we|she|he|they|it|you|there|that is|this is|(?:her|his|their) \\w+ (?:is|are)|(?:her|his) name'?s`,
);
const OWNED = opening(
  `(?:my|our) (?:\\S+ ){1,5}?(?:${ADVERB} )?(?:${THIRD_PERSON_VERB}|${CHANGE}|was|cannot|live)|(?:my|our) (?:\\w+ )?(?:\\w+'s|${RELATION},)`,
);
const HAS_VERB = within(`${THIRD_PERSON_VERB}|${CHANGE}|was|live|\\w+'s (?:an?|from|allergic)`);
const PREDICATE = opening(
  `(?:(?:${ADVERB}|usually|always|never|often|no longer) )*${VERB}(?= [^,;])(?! (?:and|or|too|as well)\\b)`,
);
/** Nouns too, when they stand in a list of likes. */
const NOUN_LIKE = opening(
  '(?:fish|fast|rock|dance|garden|code|box|phone|train|bike|meal|golf|paint|travel|ski|surf|dream|love) (?!(?:a|an|the|to|in|on|at|every|for|my|\\w+ing)\\b)\\w+(?<!\\blove \\w+)',
);
const GOVERNS = whole(
  anyOf(`of, to, for, with, at, in, on, from, about, by, is, are, was, am, as, than, like, love, hate, walk, call, take, visit,
    learn, learning, since, I, we, not, always, usually, also, never, see, sold, quit, left, lost, changed, do, does, did, can, could, should, would, will, shall, have, has, what, where, how, why`),
);
const LEADING = new RegExp(`^${LEAD_IN}(?:,? |,?$)`, 'i');
const CORRECTS = opening(CORRECTING);
const UPDATES = opening(UPDATING);
/** Lead-ins that also begin a predicate or a phrase. */
const NEEDS_SUBJECT =
  /^(?:like|listen|look|no|nice|great|right|morning|first|now|originally|just|still|news|man|note)\b/i;
const LOOKAHEAD = 10;

function opensClause(ahead: string): boolean {
  return SUBJECT.test(ahead) || OWNED.test(ahead) || QUESTION.test(ahead) || REQUEST.test(ahead);
}

/** How many words at the start only lead in, and what they announce. */
function leadInOf(text: string): { words: number; corrects: boolean; updates: boolean } {
  let rest = text;
  let updates = false;
  let corrects = false;
  for (let match = LEADING.exec(rest); match !== null; match = LEADING.exec(rest)) {
    const after = rest.slice(match[0].length);
    const closed = after === '' || match[0].includes(',') || opensClause(after) || LEADING.test(after);
    if (!closed && NEEDS_SUBJECT.test(rest)) break;
    corrects ||= CORRECTS.test(rest);
    updates ||= UPDATES.test(rest);
    rest = after;
  }
  const skipped = text.slice(0, text.length - rest.length);
  return { words: skipped.match(/[^\s,]+|,/g)?.length ?? 0, corrects, updates };
}

/** Whether a new clause begins at a word that nothing links to the one before. */
function runsOn(previous: string, ahead: string): boolean {
  if (GOVERNS.test(previous)) return false;
  // The end of a cleft sentence: "it's cashews I'm allergic to".
  if (/^I (?:am allergic to|live in|work (?:at|for)|am learning|study)(?:,|$)/i.test(ahead)) return false;
  return (
    /^(?:I|we|(?:she|he) (?:is|has|lives|works)|(?:her|his) name(?: is|'?s))\b/i.test(ahead) ||
    (OWNED.test(ahead) && HAS_VERB.test(ahead)) ||
    (QUESTION.test(ahead) && !/^(?:any (?:more|longer)|(?:is|are|was|has|have) my)\b/i.test(ahead))
  );
}

/** Cuts where a new subject, verb, question or request begins, and so leaves lists and appositives whole. */
export function clausesOf(tokens: Token[]): Clause[] {
  const clauses: Clause[] = [];
  let words: Token[] = [];
  let link = '';
  let corrects = false;
  let updates = false;
  const ahead = (index: number): string => textOf(tokens.slice(index, index + LOOKAHEAD));
  const close = (next: string): void => {
    while (LIST_JOIN.test(words.at(-1)?.text ?? '')) words.pop();
    const [first, last] = [words[0], words.at(-1)];
    if (first && last)
      clauses.push({ text: textOf(words), link, corrects, updates, start: first.start, end: last.end });
    if (first || !/^[,;:]$/.test(next)) link = next.toLowerCase();
    words = [];
  };

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token === undefined) break;
    const previous = words.at(-1)?.text;
    if (previous === undefined && !/^but$/i.test(token.text)) {
      const leadIn = leadInOf(ahead(index));
      updates ||= leadIn.updates;
      corrects ||= leadIn.corrects;
      if (leadIn.words > 0) {
        index += leadIn.words - 1;
        continue;
      }
    }
    if (BREAK.test(token.text) && !(index === 0 && QUESTION.test(token.text) && !/^when I/i.test(ahead(0)))) {
      close(token.text);
    } else if (JOIN.test(token.text) && startsAnew(token.text, ahead(index + 1), previous)) {
      close(token.text);
    } else if (previous !== undefined || token.text !== ',') {
      if (previous !== undefined && runsOn(previous, ahead(index))) close(' ');
      words.push(token);
    }
  }
  close('');
  return clauses;
}

function startsAnew(join: string, ahead: string, previous: string | undefined): boolean {
  if (opensClause(ahead)) return !(/^since$/i.test(join) && /^I was/.test(ahead));
  if (previous === undefined) return false;
  if (/^now (?:I|we|it)\b/i.test(ahead)) return true;
  if (/^so$/i.test(join)) return !/^(?:much|on|far)\b/i.test(ahead) && !GOVERNS.test(previous);
  if (!/^(?:,|and|then|plus|that)$/i.test(join)) return false;
  const led = leadInOf(ahead).words;
  const rest = ahead.replace(/,/g, ' ,').split(' ').slice(led).join(' ');
  return (
    (led > 0 && opensClause(rest)) ||
    (PREDICATE.test(rest) && !NOUN_LIKE.test(rest)) ||
    /^(?:(?:as|being) an?|(?:now )?(?:living|based) in) /i.test(ahead)
  );
}
