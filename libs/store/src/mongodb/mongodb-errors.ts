import { DomainError, withTimeout } from '@edgeai/errors';
import { MongoError, MongoNetworkError, MongoServerError, MongoSystemError, MongoWriteConcernError } from 'mongodb';

/** Server codes for a node that is out of time, shutting down or no longer the primary. */
const unavailableCodes = new Set<unknown>([6, 7, 50, 89, 91, 189, 262, 9001, 10107, 11600, 11602, 13435, 13436]);
const refusedCodes = new Set<unknown>([13, 18]);

export function isDuplicate(error: unknown): boolean {
  return error instanceof MongoServerError && error.code === 11000;
}

function isUnavailable(error: MongoError): boolean {
  const kinds = [MongoNetworkError, MongoSystemError, MongoWriteConcernError];
  const poolExhausted = error.name === 'MongoWaitQueueTimeoutError';
  return poolExhausted || kinds.some((kind) => error instanceof kind) || unavailableCodes.has(error.code);
}

function unavailable(cause?: unknown): DomainError {
  return new DomainError('backend_unavailable', 'MongoDB is not answering.', { cause });
}

/** Gives an operation a time limit, which the driver cannot do, and its failure our error code. */
export async function bounded<Result>(timeoutMs: number, operation: Promise<Result>): Promise<Result> {
  try {
    return await withTimeout(operation, timeoutMs, () => {
      throw unavailable();
    });
  } catch (cause) {
    if (!(cause instanceof MongoError)) throw cause;
    if (refusedCodes.has(cause.code)) {
      throw new DomainError('misconfigured', 'MongoDB refused the credentials in MONGODB_URI.', { cause });
    }
    if (isUnavailable(cause)) throw unavailable(cause);
    throw cause;
  }
}
