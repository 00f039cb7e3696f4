import { DomainError } from '@edgeai/errors';

/** Fires on the first Ctrl-C or SIGTERM, so that a command can tidy up. A second one ends the process at once. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => {
    process.off('SIGINT', stop).off('SIGTERM', stop);
    controller.abort(new DomainError('cancelled', 'Stopped.'));
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return controller.signal;
}
