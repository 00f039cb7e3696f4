import { ApiError } from '@edgeai/client';

/** What to tell the user about a failure. */
export function explain(error: unknown): string {
  if (error instanceof ApiError && error.code === 'unreachable') {
    return 'EdgeAI cannot be reached. Check that it is running, and try again.';
  }
  return error instanceof Error ? error.message : String(error);
}
