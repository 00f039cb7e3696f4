import { randomUUID } from 'node:crypto';
import type { UserKey } from '@edgeai/crypto';
import type { Caller } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { ClientProxy, type ReadPacket, type WritePacket } from '@nestjs/microservices';
import { Backlog } from './backlog';
import type { Broker, Unsubscribe } from './broker';
import { addressedReply, CANCEL_CHANNEL, sealJob } from './envelope';
import { type Catalogue, definitionOf, priorities, type Priority } from './job-definition';
import { interrupted } from './job-errors';
import { laneOf } from './lanes';
import { PendingRequest } from './pending-request';

export interface Outgoing {
  id: string;
  payload: unknown;
  caller: Caller;
  key: UserKey;
  priority: Priority;
  deadline: number | undefined;
  affinity?: string;
  partsAreFinal?: boolean;
  traceparent: string | undefined;
}

/** The caller's half of the Nest transport. Replies to all of a process's requests share one channel. */
export class JobProxy extends ClientProxy {
  private readonly channel = `replies:${randomUUID()}`;
  private readonly pending = new Map<string, { request: PendingRequest; fail: (error: unknown) => void }>();
  private readonly backlog: Backlog;
  private subscription: Promise<Unsubscribe> | undefined;

  constructor(
    private readonly jobs: Catalogue,
    private readonly broker: Broker,
    private readonly logger: Logger,
    backlogLimit: number,
  ) {
    super();
    this.backlog = new Backlog(broker, backlogLimit);
  }

  connect(): Promise<unknown> {
    return (this.subscription ??= this.broker
      .subscribe(this.channel, (message) => {
        const { jobId, open } = addressedReply(message);
        this.pending.get(jobId)?.request.receive(open);
      })
      .catch((error: unknown) => {
        this.subscription = undefined;
        throw error;
      }));
  }

  async close(): Promise<void> {
    for (const { fail } of this.pending.values()) fail(interrupted());
    (await this.subscription)?.();
    this.subscription = undefined;
  }

  unwrap(): never {
    throw new Error('This transport keeps its driver to itself');
  }

  /** Removes the job if it waits, and tells every worker in case one of them is running it. */
  async cancel(name: string, id: string, priority?: Priority): Promise<void> {
    await Promise.all([this.withdraw(name, id, priority), this.broker.publish(CANCEL_CHANNEL, id)]);
  }

  withdraw(name: string, id: string, priority?: Priority): Promise<void> {
    return this.broker.withdraw(laneOf(definitionOf(this.jobs, name), priority), id);
  }

  isQueued(name: string, id: string, priority?: Priority): Promise<boolean> {
    return this.broker.holds(laneOf(definitionOf(this.jobs, name), priority), id);
  }

  protected publish({ pattern, data }: ReadPacket<Outgoing>, respond: (packet: WritePacket) => void): () => void {
    const name = String(pattern);
    const definition = definitionOf(this.jobs, name);
    if (!('result' in definition)) throw new Error(`The job "${name}" has no result to wait for`);
    const request = new PendingRequest(definition, data.key, respond);
    const fail = (error: unknown): void => respond({ err: error });
    this.pending.set(data.id, { request, fail });

    const queued = this.enqueue(name, data, this.channel).then(() => {
      if (this.pending.has(data.id)) request.watch(() => this.isQueued(name, data.id, data.priority), this.logger);
    }, fail);

    return () => {
      this.pending.delete(data.id);
      request.dispose();
      if (request.answered) return;
      queued
        .then(() => this.cancel(name, data.id, data.priority))
        .catch((error: unknown) => this.logger.warn({ error, job: name }, 'an abandoned job could not be cancelled'));
    };
  }

  protected async dispatchEvent<Result>({ pattern, data }: ReadPacket<Outgoing>): Promise<Result> {
    await this.enqueue(String(pattern), data, undefined);
    return undefined as Result;
  }

  private enqueue(name: string, outgoing: Outgoing, replyTo: string | undefined): Promise<void> {
    const { id, caller, key, ...contents } = outgoing;
    const definition = definitionOf(this.jobs, name);
    const queue = laneOf(definition, contents.priority);
    const job = {
      id,
      name,
      body: sealJob(key, caller, { id, name }, { ...contents, replyTo }),
      priority: priorities[contents.priority],
      attempts: 'attempts' in definition ? definition.attempts : 1,
    };
    return 'lanes' in definition ? this.backlog.admit(queue, job) : this.broker.enqueue(queue, job);
  }
}
