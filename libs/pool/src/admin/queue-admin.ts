import { notFound } from '@edgeai/errors';
import { type Broker, catalogue, lanesOf } from '@edgeai/messaging';
import {
  type DeadLetterChoice,
  type DeadLetterList,
  type Demand,
  invalidRequest,
  type QueueList,
} from '@edgeai/schemas';
import { modelDemand } from './model-demand';

/** Reads the queues themselves, so it works while there is no worker. */
export class QueueAdmin {
  private readonly names = lanesOf(catalogue);

  constructor(private readonly broker: Broker) {}

  async queues(): Promise<QueueList> {
    return {
      items: await Promise.all(this.names.map(async (queue) => ({ queue, ...(await this.broker.counts(queue)) }))),
    };
  }

  async demand(): Promise<Demand> {
    return modelDemand(await this.queues());
  }

  async deadLetters({ queue: only, id }: DeadLetterChoice): Promise<DeadLetterList> {
    if (only !== undefined && !this.names.includes(only)) {
      throw invalidRequest({ field: 'queue', message: `must be one of ${this.names.join(', ')}` });
    }
    const lists = (only === undefined ? this.names : [only]).map(async (queue) =>
      (await this.broker.deadLetters(queue)).map((letter) => ({ queue, ...letter })),
    );
    return { items: (await Promise.all(lists)).flat().filter((letter) => id === undefined || letter.id === id) };
  }

  async retry(choice: DeadLetterChoice): Promise<{ retried: number }> {
    const { items } = await this.deadLetters(choice);
    if (choice.id !== undefined && items.length === 0) throw notFound('dead letter');
    let retried = 0;
    for (const { queue, id } of items.reverse()) if (await this.broker.retry(queue, id)) retried++;
    return { retried };
  }
}
