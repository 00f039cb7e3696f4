import type { Schemas } from '@edgeai/client';
import { oneLine } from '../output/printable';

/** Where a passage is from. */
export function sourceLine({ title, heading, page, at, kind }: Schemas['Hit']): string {
  const place = [title, heading === title ? undefined : heading, page === undefined ? undefined : `page ${page}`];
  return oneLine(`${place.filter(Boolean).join(', ')} (${[kind, at?.slice(0, 10)].filter(Boolean).join(', ')})`);
}
