import { randomUUID } from 'node:crypto';
import { Keyring } from '@edgeai/crypto';
import { DomainError, hasCode } from '@edgeai/errors';
import { Broker, JobClient, Relay } from '@edgeai/messaging';
import type { Caller, ModelAction, NodeOutcomes, NodeProgress, PoolReport } from '@edgeai/schemas';
import { Injectable } from '@nestjs/common';
import { START_TIMEOUT_MS } from '../model/model-control';

/** Longer than a worker waits for DNS and then for a node that does not answer. */
const REPORT_TIMEOUT_MS = 5000;

/** Asks any inference worker about the nodes, or to change their models. */
@Injectable()
export class PoolRequests {
  constructor(
    private readonly jobs: JobClient,
    private readonly broker: Broker,
    private readonly keyring: Keyring,
  ) {}

  async report(caller: Caller): Promise<PoolReport> {
    try {
      return await this.jobs.request('pool.report', {}, { caller, deadline: Date.now() + REPORT_TIMEOUT_MS });
    } catch (error) {
      if (!hasCode(error, 'deadline_exceeded')) throw error;
      return { workers: 0, nodes: [], waiting: { interactive: 0, background: 0, batch: 0 }, preemptions: 0 };
    }
  }

  async act(
    caller: Caller,
    action: ModelAction,
    signal: AbortSignal,
    onPart?: (progress: NodeProgress) => void,
  ): Promise<NodeOutcomes> {
    await this.requireWorker();
    return this.jobs.request('pool.act', action, { caller, signal, onPart, deadline: Date.now() + START_TIMEOUT_MS });
  }

  async upload(
    caller: Caller,
    digest: string,
    content: AsyncIterable<Buffer>,
    gone: AbortSignal,
  ): Promise<NodeOutcomes> {
    await this.requireWorker();
    const relay = randomUUID();
    const sendNext = new Relay(this.broker, await this.keyring.keyOf(caller.userId), relay).sender(content);
    const failed = new AbortController();
    return this.jobs.request(
      'pool.upload',
      { digest, relay },
      {
        caller,
        signal: AbortSignal.any([gone, failed.signal]),
        deadline: Date.now() + START_TIMEOUT_MS,
        onPart: () => void sendNext().catch((error: unknown) => failed.abort(error)),
      },
    );
  }

  /** Such work has hours to finish, and would wait as long for a worker. */
  private async requireWorker(): Promise<void> {
    if ((await this.broker.slots.read()).length === 0)
      throw new DomainError('model_unavailable', 'No inference worker is running.');
  }
}
