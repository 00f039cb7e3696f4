import { ApiError, type ApiErrorCode } from './api-error';
import type { Schemas } from './schemas';

type Refusal = Partial<Schemas['Problem'] & Schemas['OpenAiError']> | null;

/** Reads a problem document, or an error in OpenAI's shape. */
export async function refusalOf(response: Response): Promise<ApiError> {
  const { status, headers } = response;
  // Whatever is not JSON came from something other than the gateway, and the status says all there is to say.
  const body = (await response.json().catch(() => null)) as Refusal;
  const [code, detail] = [body?.code ?? body?.error?.code, body?.detail ?? body?.error?.message];
  const retryAfter = body?.retryAfter ?? (Number(headers.get('retry-after')) || undefined);
  if (typeof code !== 'string' || typeof detail !== 'string') {
    return new ApiError({
      status,
      retryAfter,
      code: 'unexpected_response',
      detail: `The server answered HTTP ${status}.`,
    });
  }
  const requestId = headers.get('x-request-id') ?? undefined;
  return new ApiError({ status, retryAfter, requestId, detail, code: code as ApiErrorCode, errors: body?.errors });
}
