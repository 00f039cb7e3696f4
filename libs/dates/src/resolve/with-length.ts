import { Doubt } from '../doubt';
import { ofKind, type Piece } from '../grammar/piece';
import type { When } from '../reading';
import { isTimed } from '../words/amounts';
import { dayOf } from './day';
import { wallTime } from './wall-time';

export function withLength(when: When, pieces: readonly Piece[]): When {
  const [piece, another] = ofKind(pieces, 'length');
  if (!piece) return when;
  if (!when.hasTime && isTimed(piece.length)) throw new Doubt('What time does it start?', when);
  const end = when.hasTime
    ? when.start.plus(piece.length)
    : wallTime(dayOf(when.start).plus(piece.length), 0, when.start.zone);
  if (another || (when.end && +when.end !== +end))
    throw new Doubt('How long should it be?', { ...when, end: undefined });
  return { ...when, end };
}
