import type { ErrorCode } from '@edgeai/errors';
import type { FieldFault } from '@edgeai/schemas';
import { z } from 'zod';

export const openAiErrorSchema = z.object({
  error: z.object({ message: z.string(), type: z.string(), param: z.string().nullable(), code: z.string() }),
});
export type OpenAiError = z.infer<typeof openAiErrorSchema>;

/** Where clients match on a code of OpenAI's own. */
const theirCodes: Partial<Record<ErrorCode, string>> = {
  token_missing: 'invalid_api_key',
  token_invalid: 'invalid_api_key',
  token_expired: 'invalid_api_key',
  rate_limited: 'rate_limit_exceeded',
};

const types: Record<number, string> = { 401: 'authentication_error', 403: 'permission_error', 429: 'rate_limit_error' };

interface Refusal {
  status: number;
  code: ErrorCode;
  detail: string;
  errors?: FieldFault[];
}

export function openAiError({ status, code, detail, errors }: Refusal): OpenAiError {
  const type = types[status] ?? (status < 500 ? 'invalid_request_error' : 'server_error');
  const param = errors?.[0]?.field ?? (code === 'model_not_found' ? 'model' : null);
  return { error: { message: detail, type, param, code: theirCodes[code] ?? code } };
}
