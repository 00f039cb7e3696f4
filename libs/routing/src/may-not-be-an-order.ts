import { fold } from '@edgeai/schemas';
import { withoutCourtesies } from './courtesies';

const POLITE_REQUEST = /\b((can|could|would|will) (you|u|we)|please|pl[sz]|do you mind)\b/;
const QUESTION = /^(who|whose|what|when|where|which|why|how|did|does|is|are|was|should)\b/;
const DENIAL =
  /^(i|we)('ve)? (still )?(didn'?t|did not|haven'?t|have not|never|almost|nearly|forgot to|meant to|was going to)\b/;
const MUSING = /^(maybe|perhaps|if i|i (might|may|wish|wonder))\b/;

/** Whether a message asks, denies or muses. "I didn't call Sam" differs from a contact to log by one word of four. */
export function mayNotBeAnOrder(message: string): boolean {
  const text = fold(message);
  const request = withoutCourtesies(text);
  if (DENIAL.test(request) || MUSING.test(request)) return true;
  return (text.endsWith('?') || QUESTION.test(request)) && !POLITE_REQUEST.test(text);
}
