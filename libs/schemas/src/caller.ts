import { z } from 'zod';

/**
 * Branded, so that a query on user data does not compile with any other string in its place.
 * Lone surrogates are refused because UTF-8 turns them all into one character, which would merge two users.
 */
export const userIdSchema = z
  .string()
  .regex(/^[^\p{Cc}\p{Cs}]{1,255}$/u, 'must be 1 to 255 printable characters')
  .brand<'UserId'>();
export type UserId = z.infer<typeof userIdSchema>;

/** Owns what belongs to no user. A token cannot name it, as a user's id has no control characters. */
export const SYSTEM_USER = '\u0001system' as UserId;

/** On whose behalf work is done, and the request id that ties its log lines together across services. */
export interface Caller {
  userId: UserId;
  requestId: string;
}
