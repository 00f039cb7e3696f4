import { mayRevise } from './follow-ups/may-revise';
import { mayAmend } from './follow-ups/read-amendment';
import { readMessage } from './read-message';
import { typedPart } from './text/own-sentences';

/** False when `readInContext` finds nothing in this message whatever came before it, so that need not be fetched. */
export function couldTell(message: string): boolean {
  const alone = readMessage(message);
  const found = alone.statements.length + alone.retractions.length + alone.missed.length;
  return found > 0 || mayRevise(typedPart(message), alone) || mayAmend(message);
}
