/** For each code: can the same request succeed later without being changed? */
const retryable = {
  invalid_request: false,
  malformed_json: false,
  invalid_cursor: false,
  token_missing: false,
  token_invalid: false,
  token_expired: false,
  forbidden: false,
  not_found: false,
  model_not_found: false,
  vision_unavailable: false,
  duplicate: false,
  cancelled: false,
  payload_too_large: false,
  unsupported_media_type: false,
  idempotency_key_reused: false,
  unreadable_file: false,
  context_length_exceeded: false,
  unreadable_data: false,
  misconfigured: false,
  conflict: true,
  rate_limited: true,
  internal: true,
  model_failed: true,
  model_unavailable: true,
  backend_unavailable: true,
  interrupted: true,
  deadline_exceeded: true,
} as const;

export type ErrorCode = keyof typeof retryable;
export const errorCodes = Object.keys(retryable) as ErrorCode[];

interface DomainErrorOptions extends ErrorOptions {
  /** Extra members for the caller, such as the fields that failed validation. */
  details?: Record<string, unknown>;
}

/** An expected failure. Its message is written for the caller and says what to do next. */
export class DomainError extends Error {
  override readonly name = 'DomainError';
  readonly details: Record<string, unknown> | undefined;

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: DomainErrorOptions,
  ) {
    super(message, options);
    this.details = options?.details;
  }

  get retryable(): boolean {
    return retryable[this.code];
  }
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is DomainError {
  return error instanceof DomainError && codes.includes(error.code);
}

export function notFound(noun: string): DomainError {
  return new DomainError('not_found', `There is no such ${noun}.`);
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}
