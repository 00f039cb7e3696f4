import type { Logger } from '@edgeai/telemetry';
import type { Broker } from './broker';
import { InProcessBroker } from './in-process/in-process-broker';

export interface BrokerOptions {
  /** Without it, the broker lives in this process. */
  redis?: { url: string; prefix: string; timeoutMs: number };
  logger: Logger;
}

export async function openBroker({ redis, logger }: BrokerOptions): Promise<Broker> {
  if (!redis) return new InProcessBroker();
  const { RedisBroker } = await import('./redis/redis-broker');
  return RedisBroker.connect(redis, logger);
}
