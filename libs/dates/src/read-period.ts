import { Doubt } from './doubt';
import { findPieces } from './grammar/find-pieces';
import { ofKind } from './grammar/piece';
import { Message } from './message';
import type { DateContext, Period, Reading } from './reading';
import { frameOf } from './resolve/frame';
import { resolvePeriod } from './resolve/resolve-period';
import { settle } from './settle';

/** Reads the period that a question asks about. */
export function readPeriod(text: string, context: DateContext): Reading<Period> {
  const message = new Message(text);
  const frame = frameOf(context);
  // In a question, "weekly" and "30 minute" describe the event that is asked about.
  const found = findPieces(message, frame).filter(
    (piece) => piece.kind !== 'count' && !(piece.kind === 'repeat' && piece.attributive),
  );
  const pieces = found.every(({ kind }) => kind === 'length') ? [] : found;
  return settle(message.without(pieces), () => {
    if (pieces.length === 0) return undefined;
    const [doubt] = ofKind(pieces, 'doubt');
    if (doubt) throw new Doubt(doubt.question);
    if (pieces.some(({ kind }) => kind === 'repeat')) throw new Doubt('Which dates do you mean?');
    return resolvePeriod(pieces, frame, message.plain);
  });
}
