import type { Place } from './vectors';

/** The same for two places only if they are the same place. */
export function identityOf({ kind, recordId, revision, part, section, start, end }: Place): string {
  return JSON.stringify([kind, recordId, revision, part, section, start, end]);
}
