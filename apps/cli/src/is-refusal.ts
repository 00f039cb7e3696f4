import { ApiError, type ApiErrorCode } from '@edgeai/client';

export function isRefusal(error: unknown, ...codes: ApiErrorCode[]): error is ApiError {
  return error instanceof ApiError && codes.includes(error.code);
}
