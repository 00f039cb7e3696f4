import { withoutCourtesies } from '@edgeai/routing';

/** Bounds the work of every pattern that reads a request. */
export const REQUEST_CHARACTERS = 1000;

export function requestOf(message: string): string {
  return withoutCourtesies(message.trimStart().slice(0, REQUEST_CHARACTERS));
}
