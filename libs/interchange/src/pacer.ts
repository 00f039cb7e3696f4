import { setImmediate as nextTurn } from 'node:timers/promises';

const MAX_BUSY_MS = 8;

/** Lets other requests in during long work. A loop asks `due` first, as an await for every line is slow. */
export class Pacer {
  private rested = performance.now();

  get due(): boolean {
    return performance.now() - this.rested > MAX_BUSY_MS;
  }

  async rest(): Promise<void> {
    await nextTurn();
    this.rested = performance.now();
  }
}
