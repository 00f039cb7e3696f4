import { Doubt } from './doubt';
import { findPieces } from './grammar/find-pieces';
import { ofKind } from './grammar/piece';
import { Message } from './message';
import type { DateContext, Reading, When } from './reading';
import { frameOf } from './resolve/frame';
import { resolveOnce } from './resolve/resolve-once';
import { resolveRepeating } from './resolve/resolve-repeating';
import { settle } from './settle';

/** Reads when something happens: a day, a time, a range or a series. */
export function readWhen(text: string, context: DateContext): Reading<When> {
  const message = new Message(text);
  const frame = frameOf(context);
  const found = findPieces(message, frame);
  const repeats = found.some(({ kind }) => kind === 'repeat');
  const pieces = repeats ? found : found.filter(({ kind }) => kind !== 'count');
  return settle(message.without(pieces), () => {
    if (pieces.length === 0) return undefined;
    const doubt = ofKind(pieces, 'doubt').find(({ aboutTime }) => !aboutTime);
    if (doubt) throw new Doubt(doubt.question);
    return (repeats ? resolveRepeating : resolveOnce)(pieces, frame, message.plain);
  });
}
