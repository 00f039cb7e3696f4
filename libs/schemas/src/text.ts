import { z } from 'zod';

export const MAX_MESSAGE_CHARACTERS = 32_000;

/** Text that is kept exactly as it was written, and may be empty. */
export function freeText(maximum: number): z.ZodString {
  return z.string().max(maximum, `must be at most ${maximum.toLocaleString('en')} characters`);
}

export function requiredText(maximum: number): z.ZodString {
  return freeText(maximum).regex(/\S/, 'must not be empty');
}

/** A name or a title: trimmed, and never empty. */
export function label(maximum: number): z.ZodString {
  return requiredText(maximum).trim();
}

export const messageSchema = requiredText(MAX_MESSAGE_CHARACTERS);

/** One line of at most `maximum` characters, cut between characters and never inside one. */
export function excerpt(text: string, maximum: number): string {
  const line = text.trim().replace(/\s+/g, ' ');
  const characters = line.length <= maximum ? [] : Array.from(line);
  return characters.length <= maximum ? line : `${characters.slice(0, maximum - 1).join('')}…`;
}
