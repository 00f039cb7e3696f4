import { type Broker, catalogue, lanesOf, type QueueCounts } from '@edgeai/messaging';
import type { Metrics } from '@edgeai/telemetry';

const states = ['waiting', 'active', 'delayed', 'dead'] as const;

/** The gateway reports on the queues, because it is there when the workers are not. */
export function watchQueues(metrics: Metrics, broker: Broker): void {
  const queues = lanesOf(catalogue);
  const read = async (queue: string): Promise<{ queue: string; counts: QueueCounts; since: number | undefined }> => {
    const counts = await broker.counts(queue);
    return { queue, counts, since: counts.waiting > 0 ? await broker.waitingSince(queue) : undefined };
  };
  metrics.watch(
    () => Promise.all(queues.map(read)),
    [
      {
        type: 'gauge',
        name: 'edgeai_queue_jobs',
        help: 'Jobs in each queue. Every gateway reports the same.',
        labelNames: ['queue', 'state'],
        samples: (all) => all.flatMap(({ queue, counts }) => states.map((state) => [{ queue, state }, counts[state]])),
      },
      {
        type: 'gauge',
        name: 'edgeai_queue_oldest_wait_seconds',
        help: 'Age of the oldest job that is ready and that no worker has taken.',
        labelNames: ['queue'],
        samples: (all) =>
          all.map(({ queue, since = Date.now() }) => [{ queue }, Math.max(0, Date.now() - since) / 1000]),
      },
    ],
  );
}
