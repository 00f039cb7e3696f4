import { setTimeout as sleep } from 'node:timers/promises';

/** Repeats a check until it stops throwing. The limit only ends a hopeless wait; it is not a speed target. */
export async function eventually<Result>(check: () => Result | Promise<Result>, limitMs = 45_000): Promise<Result> {
  const giveUpAt = Date.now() + limitMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > giveUpAt) throw error;
      await sleep(40);
    }
  }
}
