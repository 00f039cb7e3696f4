import { Doubt } from '../doubt';
import type { When } from '../reading';

/** Runs `read`, and attaches what is already certain to any doubt that it raises. */
export function knowing<T>(partial: When | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Doubt && !error.partial ? new Doubt(error.question, partial) : error;
  }
}
