import type { Logger } from 'pino';

export interface Repeating {
  /** Resolves once a run in progress has ended. */
  stop(): Promise<void>;
}

/** Runs `work` again and again, `milliseconds` after each run ends. A failed run is logged and the next one follows. */
export function every(milliseconds: number, name: string, logger: Logger, work: () => Promise<unknown>): Repeating {
  let stopped = false;
  let running: Promise<unknown> | undefined;
  const timer = setTimeout(() => {
    running = work()
      .catch((error: unknown) => logger.warn({ error }, `${name} failed and will run again`))
      .finally(() => stopped || timer.refresh());
  }, milliseconds).unref();
  return {
    async stop() {
      stopped = true;
      clearTimeout(timer);
      await running;
    },
  };
}
