import { v7 as timeOrderedId } from 'uuid';

export const ORDERED_ID = /^[a-z]+[-_][\da-f]{32}$/;

/** An id that tells its place in a list, so that a client can page on from a record that it has since deleted. */
export function orderedId(prefix: string): string {
  return prefix + timeOrderedId().replaceAll('-', '');
}

/** Milliseconds since the epoch. */
export function timeOf(id: string): number {
  return Number.parseInt(id.slice(-32, -20), 16);
}
