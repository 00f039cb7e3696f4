import { catalogue, lanesOf, type QueueName } from '@edgeai/messaging';
import { modelDemand, type QueueAdmin } from '@edgeai/pool';

type Worker = 'router' | 'rag' | 'inference';

/** A new queue does not compile until it is given the worker that it must wake. */
const workers: Record<QueueName, Worker> = {
  'intent-router': 'router',
  learning: 'router',
  batches: 'router',
  search: 'rag',
  indexing: 'rag',
  embedding: 'rag',
  inference: 'inference',
  'model-control': 'inference',
  transcription: 'inference',
};

/**
 * The jobs that wait or run, for an autoscaler. Work that is only in the store counts as soon as it is due, because
 * the gateway's reconciler then queues it.
 */
export async function workerDemand(admin: QueueAdmin): Promise<Record<Worker | 'models' | 'foreground', number>> {
  const { items } = await admin.queues();
  const { total, foreground } = modelDemand({ items });
  const demand = { router: 0, rag: 0, inference: 0, models: total, foreground };
  for (const [name, worker] of Object.entries(workers)) {
    const lanes = lanesOf(catalogue, name);
    for (const { queue, waiting, active } of items) if (lanes.includes(queue)) demand[worker] += waiting + active;
  }
  return demand;
}
