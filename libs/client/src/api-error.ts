import type { Schemas } from './schemas';

type Problem = Schemas['Problem'];

/** The server's codes, and two for when it gave none: nothing answered, or something else did, such as a proxy. */
export type ApiErrorCode = Problem['code'] | 'unreachable' | 'unexpected_response';

type Fault = Pick<Problem, 'status' | 'detail' | 'errors' | 'retryAfter'> & { code: ApiErrorCode; requestId?: string };

export class ApiError extends Error {
  override readonly name = 'ApiError';
  /** 0 if there was no answer. */
  readonly status: number;
  readonly code: ApiErrorCode;
  readonly errors: Problem['errors'];
  /** In seconds. */
  readonly retryAfter: number | undefined;
  readonly requestId: string | undefined;

  constructor({ status, code, detail, errors, retryAfter, requestId }: Fault, options?: ErrorOptions) {
    super(detail, options);
    this.status = status;
    this.code = code;
    this.errors = errors;
    this.retryAfter = retryAfter;
    this.requestId = requestId;
  }
}
