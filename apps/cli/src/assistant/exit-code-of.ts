import { EXIT } from '../exit-codes';
import { remark } from '../output/print';
import type { Dialogue } from './dialogue';

/** A script must be able to tell that nothing has been done yet. */
export function exitCodeOf({ awaiting, conversationId = '' }: Dialogue, asJson: boolean): number {
  if (awaiting === undefined) return EXIT.done;
  const answer = awaiting === 'needs_confirmation' ? 'yes' : '"…"';
  if (!asJson) remark(`To answer: edgeai ask --conversation ${conversationId} ${answer}`);
  return EXIT.unanswered;
}
