import type { Settings } from '@edgeai/config';
import { hasCode } from '@edgeai/errors';
import { inspectRedis } from '@edgeai/messaging';
import type { Logger } from '@edgeai/telemetry';
import { failed, type Finding, ok, PROBE_MILLISECONDS } from './finding';

export async function checkRedis(
  { REDIS_URL: url, EDGEAI_REDIS_PREFIX: prefix }: Settings,
  logger: Logger,
): Promise<Finding> {
  if (url === undefined) return ok('In this process.');
  try {
    const { version, evictionPolicy, isCluster, isReplica } = await inspectRedis(
      { url, prefix, timeoutMs: PROBE_MILLISECONDS },
      logger,
    );
    const [major = 0, minor = 0] = version.split('.').map(Number);
    if (major < 6 || (major === 6 && minor < 2))
      return failed(`Redis ${version} is too old.`, 'Install Redis 6.2 or newer.');
    if (isCluster) return failed('Redis Cluster is not supported.', 'Point REDIS_URL at a single Redis server.');
    if (isReplica) return failed('This Redis is a replica, which takes no writes.', 'Point REDIS_URL at its primary.');
    if (evictionPolicy === 'noeviction') return ok(`Redis ${version}, which evicts nothing.`);
    return failed(
      `Redis may drop queued work: its maxmemory-policy is ${evictionPolicy}.`,
      'Set maxmemory-policy noeviction in its configuration.',
    );
  } catch (error) {
    if (!hasCode(error, 'backend_unavailable')) throw error;
    return failed(error.message, 'Start Redis, or correct REDIS_URL.');
  }
}
