import type { ChatRequest } from '@edgeai/schemas';

const CHARACTERS_A_MESSAGE = 2000;

/** What every request of one chat has in common: its messages up to the user's first. */
export function openingOf({ messages }: ChatRequest): string {
  const opening = messages.slice(
    0,
    Math.max(
      0,
      messages.findIndex(({ role }) => role === 'user'),
    ) + 1,
  );
  return JSON.stringify(opening.map(({ content }) => content.slice(0, CHARACTERS_A_MESSAGE)));
}
