import type { Frame } from '../resolve/frame';

/** The year of "this June", "next June" or "last June". */
export function qualifiedYear(qualifier: string, month: number, { today, prefer }: Frame): number {
  if (qualifier === 'next') return today.year + (month > today.month ? 0 : 1);
  if (qualifier === 'last') return today.year - (month < today.month ? 0 : 1);
  // In December, someone planning "this January" means the one that is weeks away.
  return today.year + (prefer === 'future' && today.month - month > 6 ? 1 : 0);
}
