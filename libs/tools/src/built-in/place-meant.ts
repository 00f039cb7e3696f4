import { DomainError } from '@edgeai/errors';
import type { ToolContext } from '../tool';

/** The name of a place, with the user's `home` for none and for words such as "here". */
export function placeMeant(name: string | undefined, { home }: Pick<ToolContext, 'home'>): string {
  if (name && !/^\s*((my |the |your |user'?s? )*(home|house|(current )?location)|here|me)?\s*$/i.test(name))
    return name;
  if (home !== null) return home;
  throw new DomainError(
    'invalid_request',
    'I do not know where you live. Name a place, or set `home` with PATCH /api/me.',
  );
}
