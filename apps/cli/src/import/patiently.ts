import { setTimeout as sleep } from 'node:timers/promises';
import { isRefusal } from '../is-refusal';
import { remark } from '../output/print';

/** A large folder runs into the user's rate limit, and the server says how long that lasts. */
export async function patiently<Result>(request: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
  for (;;) {
    try {
      return await request();
    } catch (error) {
      if (!isRefusal(error, 'rate_limited')) throw error;
      const seconds = error.retryAfter ?? 5;
      remark(`Waiting ${seconds} s for the server's rate limit.`);
      await sleep(seconds * 1000, undefined, { signal });
    }
  }
}
