import { DomainError, hasCode } from '@edgeai/errors';
import type { Priority } from '@edgeai/messaging';
import { modelNotFound } from '@edgeai/models';
import type { Caller } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import type { NodeOffers } from '../nodes/node-offers';
import type { NodeRegistry } from '../nodes/node-registry';
import type { PoolNode } from '../nodes/pool-node';
import { preciseNow } from '../scheduling/precise-now';
import type { Scheduler } from '../scheduling/scheduler';
import type { Lease, SlotRequest } from '../scheduling/slot-request';

/** About 250 tokens, which a CPU reads in a second or more. */
const LONG_PROMPT_CHARACTERS = 1000;
/** A request that brings a node down must not take the whole pool with it. */
const MAX_FAILURES = 3;
/** What an idle worker knew of the nodes is no longer trusted after this long. */
const TRUST_MILLISECONDS = 30_000;

export interface CallContext {
  caller: Caller;
  priority: Priority;
  affinity?: string;
  signal: AbortSignal;
  /** Ends only the wait for a slot: a call that began late in a worker's drain would be cut off. */
  leaving?: AbortSignal;
}

export interface Slot extends Pick<Lease, 'tenancy' | 'setPhase'> {
  node: PoolNode;
  /** Also fires on pre-emption, when the node is lost, and when `setPhase` has not been called for too long. */
  signal: AbortSignal;
}

export interface Work<Result> {
  /** Undefined for the chat model. */
  model: string | undefined;
  characters: number;
  attempt: (slot: Slot) => Promise<Result>;
  /** Takes back what a failed attempt has sent. False if that cannot be done. */
  undo?: () => boolean;
}

/** Runs a call in a leased slot: again after pre-emption, and elsewhere after a node's failure. */
export class Dispatcher {
  constructor(
    private readonly scheduler: Scheduler,
    private readonly registry: NodeRegistry,
    private readonly offers: NodeOffers,
    /** A node can hang in one call and still answer probes, and a batch's line would wait for it all day. */
    private readonly silenceSeconds: number,
    private readonly logger: Logger,
  ) {}

  async run<Result>(work: Work<Result>, context: CallContext): Promise<Result> {
    const { caller, priority, affinity, signal, leaving } = context;
    if (work.model !== undefined && !this.offers.isServed(work.model)) throw modelNotFound();
    const failedOn: string[] = [];
    const request: SlotRequest = {
      priority,
      affinity,
      user: caller.userId,
      model: this.offers.spelling(work.model),
      since: preciseNow(),
      longPrompt: priority !== 'interactive' && work.characters > LONG_PROMPT_CHARACTERS,
      avoid: failedOn,
    };
    const isOutdated = Date.now() - this.registry.refreshedAt > TRUST_MILLISECONDS;
    if (isOutdated || this.registry.holders(work.model).length === 0) await this.registry.refresh();
    this.scheduler.admit(request);
    for (let failures = 0; ;) {
      const lease = await this.scheduler.acquire(request, signal, leaving);
      const node = this.registry.find(lease.node);
      try {
        if (node) return await this.attempt(work, node, lease, signal);
      } catch (error) {
        signal.throwIfAborted();
        if (lease.preempted.aborted) continue;
        if (!node || !hasCode(error, 'model_unavailable', 'model_failed')) throw error;
        // While the slot is still held, so that no other call is sent to a node that has just died.
        await node.probeAfresh();
        failedOn.push(node.id);
        if (error.code === 'model_failed' && ++failures >= MAX_FAILURES) throw error;
        if (!this.canGoOn(request, node) || work.undo?.() === false) throw error;
        this.logger.warn({ ...caller, node: node.id, error }, 'a node failed, and its call starts over');
      } finally {
        lease.release();
      }
    }
  }

  private async attempt<Result>(
    work: Work<Result>,
    node: PoolNode,
    lease: Lease,
    cancelled: AbortSignal,
  ): Promise<Result> {
    const { preempted, tenancy } = lease;
    const hung = new AbortController();
    const silence = setTimeout(() => {
      hung.abort(new DomainError('model_failed', `The model server sent nothing for ${this.silenceSeconds} s.`));
    }, this.silenceSeconds * 1000);
    const setPhase: Slot['setPhase'] = (phase) => {
      silence.refresh();
      lease.setPhase(phase);
    };
    try {
      const result = await node.whileAlive([cancelled, preempted, hung.signal], (signal) =>
        work.attempt({ node, signal, tenancy, setPhase }),
      );
      node.noteWarm(work.model);
      return result;
    } catch (error) {
      throw hung.signal.aborted ? hung.signal.reason : error;
    } finally {
      clearTimeout(silence);
    }
  }

  /** A node that is up and has failed a call would only fail it again. */
  private canGoOn(request: SlotRequest, failed: PoolNode): boolean {
    const offers = this.offers.offersFor(request);
    const hasAnother = Array.isArray(offers) && offers.some(({ node }) => !request.avoid.includes(node));
    return hasAnother || (!failed.isUp && this.offers.mayWaitFor(this.offers.otherModel(request.model)));
  }
}
