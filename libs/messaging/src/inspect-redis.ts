import type { Logger } from '@edgeai/telemetry';
import type { RedisTarget } from './redis/redis-connection';

export interface RedisFacts {
  version: string;
  evictionPolicy: string;
  isCluster: boolean;
  isReplica: boolean;
}

/** By INFO, which hosted servers allow where they forbid CONFIG. It writes nothing. */
export async function inspectRedis(target: RedisTarget, logger: Logger): Promise<RedisFacts> {
  const { bounded, connectRedis, FAIL_FAST } = await import('./redis/redis-connection');
  const redis = await connectRedis(target, FAIL_FAST, logger);
  const info = await bounded(target, redis.info()).finally(() => redis.disconnect());
  const valueOf = (name: string): string => new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1] ?? 'unknown';
  return {
    version: valueOf('redis_version'),
    evictionPolicy: valueOf('maxmemory_policy'),
    isCluster: valueOf('cluster_enabled') === '1',
    isReplica: valueOf('role') === 'slave',
  };
}
