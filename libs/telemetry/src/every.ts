import type { Logger } from 'pino';

export interface Repeating {
  /** Resolves once a run in progress has ended. */
  stop(): Promise<void>;
}

/** Runs `work` again and again, `milliseconds` after each run ends. A failed run is logged and the next one follows. */
export function every(
  milliseconds: number,
  name: string,
  logger: Logger,
  work: () => Promise<unknown>,
  firstAfter = milliseconds,
): Repeating {
  let stopped = false;
  let running: Promise<unknown> | undefined;
  const run = (): void => {
    running = work()
      .catch((error: unknown) => stopped || logger.warn({ error }, `${name} failed and will run again`))
      .finally(() => stopped || (timer = setTimeout(run, milliseconds).unref()));
  };
  let timer = setTimeout(run, firstAfter).unref();
  return {
    async stop() {
      stopped = true;
      clearTimeout(timer);
      await running;
    },
  };
}
