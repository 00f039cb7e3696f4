import { Doubt } from './doubt';
import type { Reading } from './reading';

/** Turns the value that `read` returns, or the doubt it raises, into a reading. */
export function settle<T>(rest: string, read: () => T | undefined): Reading<T> {
  try {
    const value = read();
    return value === undefined ? { status: 'none', rest } : { status: 'found', value, rest };
  } catch (error) {
    if (!(error instanceof Doubt)) throw error;
    return { status: 'unclear', question: error.question, ...(error.partial && { partial: error.partial }), rest };
  }
}
