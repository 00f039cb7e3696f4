import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Message } from '../message';
import type { Frame } from '../resolve/frame';
import { amountRules } from './amount-rules';
import { clockRules } from './clock-rules';
import { countedDayRules } from './counted-day-rules';
import { dateRules } from './date-rules';
import { dayRules } from './day-rules';
import { holidayRules } from './holiday-rules';
import { leadOf } from './lead-of';
import type { Meaning, Piece } from './piece';
import { repeatRules } from './repeat-rules';
import { stretchRules } from './stretch-rules';
import { vagueRules } from './vague-rules';
import { zoneRules } from './zone-rules';

/** The longest match wins, and of two as long, the earlier rule. */
const RULES = [
  dateRules,
  holidayRules,
  dayRules,
  countedDayRules,
  clockRules,
  stretchRules,
  vagueRules,
  amountRules,
  repeatRules,
  zoneRules,
].flat();
const WORD_START = /(?<![\w#$£€]|\d[:./]|\w')[a-z\d]|(?<=\d\d:\d\d\/)\d/g;
/** Rules see only this many characters on each side, which keeps the scan linear. */
const REACH = 40;

/** Compiling all the patterns at once would stall the first message, and all beside it, for over half a second. */
export async function compileRules(): Promise<void> {
  for (const { pattern } of RULES) {
    // V8 makes machine code of a pattern the second time it runs.
    for (let run = 0; run < 2; run++) pattern.test('');
    await nextTurn();
  }
}

function longestAt(
  start: number,
  plain: string,
  message: Message,
  frame: Frame,
): { meaning: Meaning; end: number } | undefined {
  let best: { meaning: Meaning; end: number } | undefined;
  for (const { pattern, read } of RULES) {
    pattern.lastIndex = start;
    const match = pattern.exec(plain);
    const end = pattern.lastIndex;
    if (!match || end <= (best?.end ?? start)) continue;
    const meaning = read(match.slice(1), {
      frame,
      before: plain.slice(Math.max(0, start - REACH), start),
      after: plain.slice(end, end + REACH),
      written: message.written.slice(start, end),
    });
    if (meaning) best = { meaning, end };
  }
  return best;
}

/** Every run of words that may be about time, from left to right. */
export function scan(message: Message, frame: Frame): Piece[] {
  // A local ISO timestamp is a date and a 24-hour time, so its T counts as a gap.
  const plain = message.plain.replace(/(?<=\d{4}-\d\d-\d\d)t(?=\d\d:\d\d(?![\d:.]*(?:z|[+-]\d\d:?\d\d)))/g, '~');
  const pieces: Piece[] = [];
  let covered = 0;
  for (const { index } of plain.matchAll(WORD_START)) {
    const found = index < covered ? undefined : longestAt(index, plain, message, frame);
    if (!found) continue;
    const gap = plain.slice(Math.max(covered, index - REACH), index);
    const words = plain.slice(index, found.end);
    // "About Friday's demo" says what the call is about, and not when it is.
    if (words.endsWith("'s") && /\b(?:about|re|regarding|discuss) $/.test(gap)) {
      covered = found.end;
      continue;
    }
    const { lead, length } = leadOf(gap, found.meaning, words);
    const meaning = found.meaning.kind === 'clock' && gap === '~' ? { ...found.meaning, exact: true } : found.meaning;
    pieces.push({ ...meaning, lead, words, start: index - length, end: found.end });
    covered = found.end;
  }
  return pieces;
}
