import { fold, wordsOf } from '@edgeai/schemas';
import { hasCapital, standsAlone } from '../grammar/phrases';
import { isKnownPlace, nameOf } from '../grammar/proper-names';
import { readMessage } from '../read-message';
import type { Statement } from '../statement';
import { GIVEN_NAMES } from '../words/given-names';
import { LANGUAGE } from '../words/languages';
import { MONTH, NUMBER, WEEKDAY } from '../words/time';
import { whole, within } from '../words/word-list';
import type { Amendment } from './amendment';

const LONGEST_VALUE = 4;
const CONFIDENCE = 0.85;
const DRINK = 'coffees?|tea|decaf|matcha|rooibos|cocoa|juice|water|wine|beer';
const TIME_OF_DAY = new RegExp(`(?<=${DRINK}) (?:in the \\w+|every \\w+)$`, 'i');
const KINDS = [within(`\\d\\S*|${NUMBER}`), within(`${WEEKDAY}s?`), within(MONTH)];
const HAS_DRINK = within(DRINK);
const CLOSED_VALUE = whole(
  `\\d\\w* ${MONTH}|${MONTH} \\d\\w*|\\d[\\w:.]*|${NUMBER}|(?:on )?${WEEKDAY}s|${MONTH}|${LANGUAGE}`,
);
/** Facts whose value a later "it's …" can stand for. */
const ANSWERS_TO_IT = / is |\d|^I (?:go by|drive an?|have an?) /;
const FRAME = /^(?:I|my|is|am|are|called|in|at|on|to|for|by|of|every|favou?rite|years?|old)$/i;
export const REMARK = whole(
  'never ?mind|nvm|thanks?(?: you)?|ok(?:ay)?|yes|no|nope|fine|good|great|wrong|right|true|sorry|stop|continue|go on|wait|please|cool|\\w+ (?:on|it|that)',
);

/** "Sorry, I meant York" can amend a town, but neither an age nor a weekday. */
function isOfKind(right: string, old: string, slot: string): boolean {
  if (KINDS.some((kind) => kind.test(right) !== kind.test(old)) && !/\/(?:car|phone|computer)$/.test(slot))
    return false;
  if (slot.includes('/habit/') && HAS_DRINK.test(right)) return HAS_DRINK.test(old) && !old.includes(' ');
  if (/\/(?:home|origin|birthplace)$/.test(slot)) return hasCapital(right) || isKnownPlace(right);
  if (slot.endsWith('/name')) return nameOf(right, 'implied') !== undefined || fold(right)[0] === fold(old)[0];
  return !(slot.endsWith('/employer') && isKnownPlace(right));
}

/** With nothing but "oops" before it, a value must speak for itself: "no worries" corrects nothing. */
function isRecognised(value: string, slot: string): boolean {
  return CLOSED_VALUE.test(value) || isKnownPlace(value) || (slot.endsWith('/name') && GIVEN_NAMES.has(fold(value)));
}

/** Each run of words of a fact that may be its value, the last and longest first. */
function spansOf(words: string[]): [from: number, to: number][] {
  const spans: [number, number][] = [];
  for (let to = words.length; to > 1; to--) {
    let from = to;
    while (from > 2 && to - from < LONGEST_VALUE && !FRAME.test(words[from - 1] ?? '')) from--;
    for (; from < to; from++) spans.push([from, to]);
  }
  return spans;
}

/** "me/taste" for every taste, since a taste for something else is in another slot. */
export function familyOf({ meaning }: Statement): string | undefined {
  return meaning?.slot.replace(/(?<=^[^/]+\/(?:taste|habit|goal))\/.+/, '');
}

/** The earlier fact with the new value in place of the old, if the rules read that as the same kind of fact. */
export function amended(earlier: Statement, { right = '', wrong, form }: Amendment): Statement | undefined {
  const { fact, meaning } = earlier;
  if (meaning === undefined || !standsAlone(right, LONGEST_VALUE) || REMARK.test(right)) return undefined;
  // "I switched to dark mode" says nothing of a taste for tea.
  if (form === 'change' && wrong === undefined && meaning.slot.includes('/taste/')) return undefined;
  const respells =
    meaning.slot.endsWith('/name') && hasCapital(right) && meaning.value.startsWith(fold(right).slice(0, 2));
  if (form === 'bare' && !respells && !isRecognised(right, meaning.slot)) return undefined;
  if (form === 'copula' && !ANSWERS_TO_IT.test(fact) && !isRecognised(right, meaning.slot)) return undefined;
  const bare = (phrase: string): string => phrase.replace(/^(?:an?|on|at|in) /i, '').replace(TIME_OF_DAY, '');
  const words = fact.split(' ');
  for (const [from, to] of spansOf(words)) {
    const old = words.slice(from, to).join(' ');
    const named = wrong === undefined || wordsOf(fold(bare(old))).join() === wordsOf(fold(bare(wrong))).join();
    if (!named || !isOfKind(bare(right), old, meaning.slot)) continue;
    const article = /^an? /i.exec(old)?.[0] ?? '';
    const wording = [...words.slice(0, from), article + bare(right), ...words.slice(to)].join(' ');
    const found = readMessage(wording).statements.find((one) => familyOf(one) === familyOf(earlier));
    if (found !== undefined && found.fact !== fact) return { ...found, confidence: CONFIDENCE };
  }
  return undefined;
}
