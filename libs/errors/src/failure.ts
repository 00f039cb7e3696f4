import { z } from 'zod';
import { DomainError, errorCodes } from './domain-error';

/** An error as it is stored or sent to another service. */
export const failureSchema = z.object({
  code: z.enum(errorCodes),
  message: z.string(),
  retryAfter: z.int().optional(),
});
export type Failure = z.infer<typeof failureSchema>;

/** An unexpected error's own message is for the log, not for the caller. */
export function failureOf(error: unknown): Failure {
  if (!(error instanceof DomainError)) {
    return { code: 'internal', message: 'Something went wrong on the server. Its log has the details.' };
  }
  const retryAfter = error.details?.retryAfter;
  return { code: error.code, message: error.message, ...(typeof retryAfter === 'number' && { retryAfter }) };
}

export function errorOf({ code, message, retryAfter }: Failure): DomainError {
  return new DomainError(code, message, retryAfter === undefined ? undefined : { details: { retryAfter } });
}
