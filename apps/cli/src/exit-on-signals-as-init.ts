import { constants } from 'node:os';

/**
 * The kernel does not end a container's first process on a signal that it has no handler for. A cron run or a
 * migration would run on until it is killed. A command's own handler, such as that of `serve`, takes precedence.
 */
export function exitOnSignalsAsInit(): void {
  if (process.pid !== 1) return;
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => {
      if (process.listenerCount(signal) === 1) process.exit(128 + constants.signals[signal]);
    });
  }
}
