import type { Settings } from '@edgeai/config';
import { DomainError, hasCode } from '@edgeai/errors';
import type { Broker } from '@edgeai/messaging';
import type { ChatRequest, ChatResult, Embedded } from '@edgeai/schemas';
import { every, type Logger, type Repeating } from '@edgeai/telemetry';
import { ModelActions } from './admin/model-actions';
import { Peers } from './admin/peers';
import { PoolControl } from './admin/pool-control';
import { type PoolLoad, poolLoad } from './admin/pool-load';
import { type CallContext, Dispatcher } from './calls/dispatcher';
import { type ChatContext, ModelCalls } from './calls/model-calls';
import { type Resolver, systemResolver } from './nodes/discover';
import { noChatModel, NodeOffers } from './nodes/node-offers';
import { NodeRegistry } from './nodes/node-registry';
import { Scheduler } from './scheduling/scheduler';

export interface PoolOptions {
  resolve?: Resolver;
  /** How long a dead worker keeps its slots. */
  leaseMs?: number;
  /** The time between probes. An idle worker makes none. */
  refreshMs?: number;
}

/** One inference worker's view of all nodes, and its share in the work on them. */
export class Pool {
  readonly control: PoolControl;
  readonly actions: ModelActions;
  private readonly registry: NodeRegistry;
  private readonly scheduler: Scheduler;
  private readonly calls: ModelCalls;
  private readonly peers: Peers;
  private readonly probes: Repeating;
  private calledAt = 0;

  private constructor(settings: Settings, broker: Broker, logger: Logger, options: PoolOptions) {
    const { resolve = systemResolver, leaseMs = 8000, refreshMs = 2000 } = options;
    const registry = (this.registry = new NodeRegistry(settings, resolve, logger, () => this.scheduler.wake()));
    const offers = new NodeOffers(registry, settings);
    const limits = {
      leaseMs,
      limit: settings.EDGEAI_INFERENCE_CONCURRENCY,
      userBacklog: Math.ceil(settings.EDGEAI_BACKLOG / 2),
      starvationMs: settings.EDGEAI_STARVATION_SECONDS * 1000,
    };
    const scheduler = (this.scheduler = new Scheduler(broker.slots, offers, limits, logger));
    const peers = (this.peers = new Peers(broker, scheduler, logger));
    const actions = (this.actions = new ModelActions(registry, offers, peers));
    this.control = new PoolControl({ registry, offers, scheduler, peers, actions }, settings, logger);
    const dispatcher = new Dispatcher(scheduler, registry, offers, settings.EDGEAI_TURN_TIMEOUT_SECONDS, logger);
    this.calls = new ModelCalls(dispatcher, offers, settings);
    this.probes = every(refreshMs, 'probing the nodes', logger, async () => {
      if (this.calledAt > registry.refreshedAt || registry.isBusy || scheduler.queued.length > 0)
        await registry.refresh();
    });
  }

  /** Contacts no node, and loads no model. */
  static async open(settings: Settings, broker: Broker, logger: Logger, options: PoolOptions = {}): Promise<Pool> {
    const pool = new Pool(settings, broker, logger, options);
    await pool.peers.open((...question) => pool.control.respond(...question));
    await pool.scheduler.open();
    return pool;
  }

  async chat(request: ChatRequest, context: ChatContext): Promise<ChatResult> {
    this.calledAt = Date.now();
    try {
      return await this.calls.chat(request, context);
    } catch (error) {
      if (!hasCode(error, 'model_unavailable') || !(await this.control.isDownloading())) throw error;
      throw noChatModel('It is being downloaded; GET /api/edgeai/status shows the progress.');
    }
  }

  embed(model: string, texts: string[], context: CallContext): Promise<Embedded> {
    this.calledAt = Date.now();
    return this.calls.embed(model, texts, context);
  }

  load(): PoolLoad {
    return poolLoad(this.registry, this.scheduler);
  }

  async close(): Promise<void> {
    await this.control.abandonStart(new DomainError('interrupted', 'The inference worker is shutting down.'));
    this.peers.close();
    await this.scheduler.close();
    await this.probes.stop();
    await this.registry.close();
  }
}
