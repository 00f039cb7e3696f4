import { DomainError, messageOf, withTimeout } from '@edgeai/errors';
import type { Logger } from '@edgeai/telemetry';
import type { Redis, RedisOptions } from 'ioredis';
import { CorkedRedis } from './corked-redis';

type Options = Omit<RedisOptions, 'replyMapping'>;

export interface RedisTarget {
  url: string;
  prefix: string;
  timeoutMs: number;
}

/** Commands fail at once while Redis is away, and are never sent later behind their caller's back. */
export const FAIL_FAST: Options = {
  enableOfflineQueue: false,
  maxRetriesPerRequest: 0,
  autoResendUnfulfilledCommands: false,
};

function unavailable(cause?: unknown): DomainError {
  return new DomainError('backend_unavailable', 'Redis is not answering.', { cause });
}

/** Gives an operation the backend time limit, and its failure our error code. */
export function bounded<Result>(target: RedisTarget, operation: Promise<Result>): Promise<Result> {
  const translated = operation.catch((cause: unknown) => {
    throw cause instanceof DomainError ? cause : unavailable(cause);
  });
  return withTimeout(translated, target.timeoutMs, () => {
    throw unavailable();
  });
}

/** Connects, and from then on reconnects for ever. An outage is logged once, not on each attempt. */
export async function connectRedis(target: RedisTarget, options: Options, logger: Logger): Promise<Redis> {
  const redis = new CorkedRedis(target.url, {
    lazyConnect: true,
    keepAlive: 10_000,
    retryStrategy: (attempt) => Math.min(attempt * 100, 500),
    ...options,
  });
  let fault: unknown;
  let healthy = false;
  redis.on('ready', () => (healthy = true));
  redis.on('error', (error: unknown) => {
    if (healthy) logger.warn({ error }, 'the connection to Redis was lost');
    healthy = false;
    fault = error;
  });
  try {
    await bounded(target, redis.connect());
    return redis;
  } catch (error) {
    redis.disconnect();
    if (!/^(NOAUTH|WRONGPASS)/.test(messageOf(fault))) throw unavailable(fault ?? error);
    throw new DomainError('misconfigured', 'Redis refused the credentials in REDIS_URL.', { cause: error });
  }
}
