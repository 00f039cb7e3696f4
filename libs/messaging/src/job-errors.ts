import { DomainError } from '@edgeai/errors';

export function deadlineExceeded(): DomainError {
  return new DomainError('deadline_exceeded', 'The work did not finish in time. The workers may be busy or down.');
}

export function atDeadline(
  deadline: number | undefined,
  fail: (error: DomainError) => void,
): NodeJS.Timeout | undefined {
  return deadline === undefined
    ? undefined
    : setTimeout(() => fail(deadlineExceeded()), Math.max(0, deadline - Date.now()));
}

export function interrupted(): DomainError {
  return new DomainError('interrupted', 'A worker or the queue stopped before the work was finished. Try again.');
}

/** The worker is shutting down. Unlike one that died, it is known to have stopped the work. */
export class WorkerLeft extends DomainError {
  constructor() {
    super('interrupted', 'A worker shut down before the work was finished. Try again.');
  }
}

export function cancelled(): DomainError {
  return new DomainError('cancelled', 'The work was cancelled.');
}
