import { searchTerms } from '@edgeai/schemas';
import { hasCapital, standsAlone } from '../grammar/phrases';
import { isKnownPlace } from '../grammar/proper-names';
import { readMessage } from '../read-message';
import type { Statement } from '../statement';
import { CHANGE_CUE, MISTAKE, REPLACING } from '../words/change';
import { NUMBER } from '../words/time';
import { whole, within } from '../words/word-list';
import { familyOf, REMARK } from './amended';
import { attributeOf, frameTerms, ownerOf, valueSpan } from './fact-anatomy';
import { isSettled, type Part } from './parts';
import { residueOf } from './residue';
import type { Revision } from './revisions';

const CONFIDENCE = 0.8;
const FIGURE = `(?:[$£€]?\\d[\\d,.:]*(?:k|[ap]m|st|nd|rd|th)?|${NUMBER})`;
const IS_FIGURE = whole(FIGURE);
const HAS_FIGURE = within(FIGURE);
const CHANGES = within(`${CHANGE_CUE}|make (?:it|that)`);
const REPLACES = within(`${REPLACING}|sorry|(?:moved|gone) over|(?:gone|went) back`);
const SWITCHES =
  /^(?:I |we |my doctor )?(?:have |has )?(?:just |finally )?(?:switched|moved over|changed|gone|went)\b/i;
const ADDS = within('also|too|as well|another|both');
const GIVES_VALUE = within(
  `${MISTAKE}|it is|is it|now|these days|instead|to|make (?:it|that)|my (?:new )?favou?rite|new one`,
);
const INTRODUCES =
  /\b(?:it is|is now|(?:switched|changed) to|make (?:it|that)|prefer|all about)(?: actually| now)? (?:an? )?$/i;
const SETS_TARGET = within(`${REPLACING}|goal|target|aim\\w*|make (?:it|that)|revised|raised|lowered|upped`);
/** No rule with a closed vocabulary reads this, so one that does would read anything. */
const NONSENSE = 'Zorblat';

/** What the conversation shows about which fact is meant. */
export interface Bearing {
  isOver: boolean;
  /** The fact was all that the message before told. */
  isLatest: boolean;
  /** The message owns up to a slip or a change of mind. */
  isApology: boolean;
}

function reread(old: Statement, wording: string): Statement | undefined {
  return readMessage(wording).statements.find((one) => familyOf(one) === familyOf(old) && one.fact !== old.fact);
}

function refill(
  old: Statement,
  { text, owner }: Part,
  all: Part[],
  { isOver, isLatest, isApology }: Bearing,
): Statement | undefined {
  const frame = frameTerms(old);
  // A new doctor's title is part of the new name.
  const known = [...frame, ...searchTerms(old.fact)].filter((term) => !/^(?:dr|mrs?|ms)$/.test(term));
  const value = residueOf(text, known);
  const span = valueSpan(old);
  if (value === '' || value.includes('~') || !isSettled(text.replace(/\bshould\b/i, '')) || ADDS.test(text))
    return undefined;
  const message = all.map((part) => part.text).join(', ');
  const isFramed = (part: Part): boolean =>
    searchTerms(part.text).some((term) => frame.includes(term)) &&
    (part.text === text || CHANGES.test(part.text) || attributeOf(old) === 'age');
  const isBare =
    isApology &&
    (isLatest || isOver) &&
    text.replace(/^(?:make (?:it|that)|it is) /i, '') === value &&
    !REMARK.test(value);
  const isNamed = isOver || all.some(isFramed);
  const isMentioned = searchTerms(message).some((term) => frame.includes(term));
  // "My doctor switched me" is about the user, and "it's 5" about whoever was spoken of.
  if (owner !== ownerOf(old) && !(owner === 'me' && (isNamed || isLatest)) && !/\bme\b/.test(text)) return undefined;
  if (owner === 'me' && /^I am (?!with|seeing)/.test(text) && ownerOf(old) !== 'me') return undefined;

  if (IS_FIGURE.test(value)) {
    const figures = old.fact.split(' ').filter((word) => IS_FIGURE.test(word));
    // "I dropped 2 kg" tells of progress, and sets no new target.
    if (attributeOf(old).startsWith('goal') && !SETS_TARGET.test(message)) return undefined;
    const isMeant =
      isNamed || isBare || (isLatest && GIVES_VALUE.test(text) && /^(?:make|it|that|more|\d)/i.test(text));
    const wording = old.fact.replace(HAS_FIGURE, value);
    return isMeant && figures.length === 1 ? reread(old, wording.replace(/(?<=\b(?:one|1) \w+)s\b/, '')) : undefined;
  }
  if (span === undefined || !(standsAlone(value, 4) || value.includes('/'))) return undefined;
  const [before, was, after] = span;
  if (old.meaning?.single !== true && !isOver && !isBare && !REPLACES.test(message)) return undefined;
  // "A half marathon" keeps the old word.
  const found = reread(old, before + (text.includes(`${value} ${was}`) ? `${value} ${was}` : value) + after);
  if (found === undefined) return undefined;
  if (reread(old, before + NONSENSE + after) === undefined)
    return isNamed ||
      isBare ||
      isMentioned ||
      SWITCHES.test(text) ||
      (isLatest && /^I .+ (?:now|these days)$|^more /.test(text))
      ? found
      : undefined;
  const attribute = attributeOf(old);
  if (isBare && hasCapital(was) === hasCapital(value) && (hasCapital(was) || attribute.startsWith('favourite')))
    return found;
  if (/^(?:taste|habit)/.test(attribute) || (/^(?:home|employer|origin)/.test(attribute) && !isOver)) return undefined;
  if (attribute.startsWith('favourite') && !isOver && !/\bfav|top spot|number one/i.test(message)) return undefined;
  const isAlike =
    hasCapital(was) === hasCapital(value) &&
    (attribute !== 'home' || isKnownPlace(value)) &&
    (attribute !== 'employer' || !isKnownPlace(value));
  const isMeant = isNamed || (isLatest && hasCapital(value) && SWITCHES.test(text));
  const isGiven = hasCapital(value) ? GIVES_VALUE.test(text) : INTRODUCES.test(text.slice(0, text.indexOf(value)));
  return isMeant && isAlike && isGiven ? found : undefined;
}

/** The earlier fact with the one thing that a part says in place of its value: "so, three cats now". */
export function refilled(parts: Part[], old: Statement, bearing: Bearing): Revision[] {
  const found = parts.flatMap((part): Revision[] => {
    const fresh = refill(old, part, parts, bearing);
    const { quote } = part;
    return fresh === undefined ? [] : [{ old, replacement: { ...fresh, quote, confidence: CONFIDENCE }, quote }];
  });
  return new Set(found.map(({ replacement }) => replacement?.fact)).size === 1 ? found.slice(0, 1) : [];
}
