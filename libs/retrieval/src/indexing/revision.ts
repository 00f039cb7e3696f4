import type { UserKey } from '@edgeai/crypto';

/** How the revision of every point that was made from this content begins. The number of its run follows. */
export function revisionPrefix(key: UserKey, id: string, content: string): string {
  return `${key.hash('revision', `${id} ${content}`).slice(0, 16)}.`;
}
