import { z } from 'zod';
import { DomainError, errorCodes } from './domain-error';

/** An error as it is stored or sent to another service. */
export const failureSchema = z.object({ code: z.enum(errorCodes), message: z.string() });
export type Failure = z.infer<typeof failureSchema>;

/** An unexpected error's own message is for the log, not for the caller. */
export function failureOf(error: unknown): Failure {
  return error instanceof DomainError
    ? { code: error.code, message: error.message }
    : { code: 'internal', message: 'Something went wrong on the server. Its log has the details.' };
}
