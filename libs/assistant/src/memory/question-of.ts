import { type Question, readQuestion } from '@edgeai/statements';
import type { Asking } from '../scene';

/** "I live in Porto" has the words of "I live in Porto?", and must not be answered with the old address. */
export function questionOf({ message, request }: Asking): Question | undefined {
  const states =
    /^(\w+,? )?(i|we|my|our)\b/i.test(request) &&
    !/^(do|am|did|is|are|was|what'?s|who'?s|when'?s|where'?s|list|show)\b/i.test(request);
  return states && !/^[^.!]*\?\s*$/.test(message) ? undefined : readQuestion(request);
}
