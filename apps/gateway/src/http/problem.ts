import { STATUS_CODES } from 'node:http';
import { DomainError, type ErrorCode, errorCodes, failureOf } from '@edgeai/errors';
import { z } from 'zod';

const statuses: Record<ErrorCode, number> = {
  invalid_request: 400,
  malformed_json: 400,
  invalid_cursor: 400,
  context_length_exceeded: 400,
  vision_unavailable: 400,
  token_missing: 401,
  token_invalid: 401,
  token_expired: 401,
  forbidden: 403,
  not_found: 404,
  model_not_found: 404,
  duplicate: 409,
  conflict: 409,
  cancelled: 409,
  payload_too_large: 413,
  unsupported_media_type: 415,
  idempotency_key_reused: 422,
  unreadable_file: 422,
  rate_limited: 429,
  internal: 500,
  unreadable_data: 500,
  misconfigured: 500,
  model_failed: 502,
  model_unavailable: 503,
  backend_unavailable: 503,
  interrupted: 503,
  deadline_exceeded: 504,
};

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.enum(errorCodes),
    detail: z.string(),
    requestId: z.string(),
    errors: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
    retryAfter: z.int().optional().describe('Seconds.'),
  })
  .meta({ description: 'An RFC 9457 problem document.' });
export type Problem = z.infer<typeof problemSchema>;

export function problemOf(error: unknown, requestId: string): Problem {
  const { code, message } = failureOf(error);
  const status = statuses[code];
  const details = error instanceof DomainError ? error.details : undefined;
  return {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    code,
    detail: message,
    requestId,
    ...details,
  };
}
