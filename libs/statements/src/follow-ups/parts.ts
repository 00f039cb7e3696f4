import { assertedClauses } from '../grammar/asserted-clauses';
import { withoutCircumstance } from '../grammar/without-circumstance';
import { type Clause, QUESTION, REQUEST } from '../text/clauses';
import { ownSentences } from '../text/own-sentences';
import { UNSETTLED } from '../words/change';
import { within } from '../words/word-list';
import { LEAD_IN } from '../words/framing';
import { DESCRIPTION, FAMILIAR_NAME, RELATION, relationOf } from '../words/relations';

/** A stretch of an asserted clause between commas, which often has no subject: "rocking a Pixel these days". */
export interface Part {
  text: string;
  quote: string;
  /** "me", a kind of relative, or "other". A part that names nobody is about whomever the one before was. */
  owner: string;
}

/** A correction is short. In more text than this, a loose match is likelier to be chance. */
const LONGEST = 400;
const MOST_PARTS = 8;
const IS_UNSETTLED = within(UNSETTLED);
const DATED = /\b(?:last \w+|this (?:year|month|week|spring|summer|autumn|winter))\b/gi;
const LEADING = new RegExp(`^(?:${LEAD_IN} ){1,3}`, 'i');
const RELATIVE = new RegExp(
  `\\b(?:my|our) (?:${DESCRIPTION} )?(${RELATION})\\b(?! (?:days|apron|job|role|career))|^(${FAMILIAR_NAME})\\b`,
  'i',
);

function ownerOf(text: string, before: string): string {
  if (/^(?:I|we) /i.test(text)) return 'me';
  const word = RELATIVE.exec(text)?.slice(1).join('');
  if (word !== undefined) return relationOf(word)?.kind ?? 'other';
  if (/\b(?:s?he|his|her)\b/i.test(text)) return before === 'me' ? 'other' : before;
  return /^(?:you|your|they|their)\b/i.test(text) && !/\bme\b/i.test(text) ? 'other' : before;
}

/** "Swansea is" and "where I live" mean nothing apart. */
function rejoined(clauses: Clause[], clause: Clause): Clause[] {
  const last = clauses.at(-1);
  const link = /^where$/.test(clause.link) ? 'where ' : '';
  const leans =
    (/(?: is|'s)$/.test(last?.text ?? '') && (link !== '' || /^where /i.test(clause.text))) ||
    (/(?: is|'s) where$/.test(last?.text ?? '') && clause.link === ' ');
  if (last === undefined || !leans) return [...clauses, clause];
  return [...clauses.slice(0, -1), { ...last, text: `${last.text} ${link}${clause.text}`, end: clause.end }];
}

/** Whether a part tells of how things now are, and not of a wish, a plan or a day out. */
export function isSettled(text: string): boolean {
  return !IS_UNSETTLED.test(text.replace(DATED, ''));
}

export function partsOf(message: string): Part[] {
  if (message.length > LONGEST) return [];
  let owner = 'me';
  return ownSentences(message)
    .slice(0, MOST_PARTS)
    .flatMap(assertedClauses)
    .reduce<Clause[]>(rejoined, [])
    .filter(({ text }) => !QUESTION.test(text) && (!REQUEST.test(text) || /^make (?:it|that) /i.test(text)))
    .flatMap(({ text, start, end }) =>
      text.split(/,? and (?!I\b)|, /i).map((piece) => ({ piece, quote: message.slice(start, end) })),
    )
    .slice(0, MOST_PARTS)
    .map(({ piece, quote }) => {
      const text = /^no /i.test(piece) ? piece : piece.replace(LEADING, '');
      owner = ownerOf(text, owner);
      return { text: withoutCircumstance(text), quote, owner };
    });
}
