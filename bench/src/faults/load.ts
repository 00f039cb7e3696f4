import { messageOf } from '@edgeai/errors';
import { type Actor, operations } from './operations';

/** More would only pile up behind a fault, and on a busy machine keep it from recovering. */
const MOST_AT_ONCE = 16;

/** Begins operations at a steady pace, however the earlier ones fare, so that every fault meets new work and old. */
export class Load {
  private readonly running = new Set<Promise<void>>();
  private readonly timer: NodeJS.Timeout;

  constructor(
    private readonly actor: Actor,
    paceMs: number,
    private readonly abandoned: AbortSignal,
  ) {
    this.timer = setInterval(() => this.begin(), paceMs);
  }

  /** Resolves when every operation has ended. */
  async stop(): Promise<void> {
    clearInterval(this.timer);
    await Promise.all(this.running);
  }

  private begin(): void {
    if (this.running.size >= MOST_AT_ONCE) return;
    const { random, history } = this.actor;
    // A generator of its own, so that what an operation does is the same however the others interleave.
    const run: Promise<void> = random
      .pick(operations)({ ...this.actor, random: random.fork() })
      .catch((error: unknown) => {
        if (!this.abandoned.aborted) history.surprises.push(messageOf(error));
      })
      .finally(() => this.running.delete(run));
    this.running.add(run);
  }
}
