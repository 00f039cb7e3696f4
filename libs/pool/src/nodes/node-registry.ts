import { randomUUID } from 'node:crypto';
import type { NodeSource, PoolSetting, Settings } from '@edgeai/config';
import { withTimeout } from '@edgeai/errors';
import { canonicalModelName, openLocalBackend, openServerBackend } from '@edgeai/models';
import type { Logger } from '@edgeai/telemetry';
import { LRUCache } from 'lru-cache';
import { discover, type Resolver } from './discover';
import { PoolNode } from './pool-node';
import { poolsOf } from './pools-of';

const DISCOVERY_WAIT_MILLISECONDS = 2000;
const DEPARTURE_MILLISECONDS = 600_000;

/** The nodes of all pools, as they come and go. It contacts nothing until it is refreshed. */
export class NodeRegistry {
  readonly pools: PoolSetting[];
  /** The operator named the pools, so one without a node is scaled to zero and work may wait for it. */
  readonly isElastic: boolean;
  refreshedAt = 0;
  private servers: PoolNode[] = [];
  /** Gone from DNS, as a pod that drains is, but still at work on a call. */
  private leaving: PoolNode[] = [];
  private readonly local: PoolNode[] = [];
  private readonly discovered = new Map<NodeSource, string[]>();
  /** The models of nodes that have lately left DNS, as a pod does that restarts. */
  private readonly departed = new LRUCache<string, true>({ max: 1000, ttl: DEPARTURE_MILLISECONDS });
  private listing: Promise<void> | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly resolve: Resolver,
    private readonly logger: Logger,
    private readonly onChange: () => void,
  ) {
    this.pools = poolsOf(settings);
    this.isElastic = this.pools === settings.EDGEAI_POOLS;
    if (settings.EDGEAI_MODE === 'local' || (settings.EDGEAI_MODE === 'auto' && !this.isElastic)) {
      const placement = { pool: 'local', rank: this.pools.length, slots: 1 };
      this.local.push(new PoolNode(`local-${randomUUID().slice(0, 8)}`, openLocalBackend(settings, logger), placement));
    }
  }

  get nodes(): PoolNode[] {
    return [...this.servers, ...this.local];
  }

  get isBusy(): boolean {
    return [...this.nodes, ...this.leaving].some(({ isBusy }) => isBusy);
  }

  find(id: string): PoolNode | undefined {
    return [...this.nodes, ...this.leaving].find((node) => node.id === id);
  }

  /** The nodes that can run the model now. The one in this process stands in only when no server can. */
  holders(model: string | undefined): PoolNode[] {
    const servers = this.servers.filter((node) => node.has(model));
    return servers.length > 0 ? servers : this.local.filter((node) => node.has(model));
  }

  /** A node had the model when it went down or left. */
  mayReturn(model: string): boolean {
    return this.nodes.some((node) => !node.isUp && node.had(model)) || this.departed.has(canonicalModelName(model));
  }

  /** The nodes that ought to have the model: the servers, unless only this process has it or can get it. */
  homes(model: string | undefined): PoolNode[] {
    const [holder] = this.holders(model);
    const isLocal = holder
      ? holder.isPrivate
      : this.local.some(({ isUp }) => isUp) && !this.servers.some(({ isUp }) => isUp);
    return isLocal || this.pools.length === 0 ? this.local : this.servers;
  }

  /** Looks for nodes and probes them all. It does not wait again for one that hung. */
  async refresh(): Promise<void> {
    await (this.listing ??= this.list().finally(() => (this.listing = undefined)));
    const probes = [...this.nodes, ...this.leaving].flatMap((node) => {
      const probed = this.probe(node);
      return node.isHung ? [] : [probed];
    });
    await Promise.all(probes);
    this.refreshedAt = Date.now();
    this.onChange();
  }

  async close(): Promise<void> {
    await this.listing;
    await Promise.all([...this.nodes, ...this.leaving].map(({ backend }) => backend.close()));
  }

  private async probe(node: PoolNode): Promise<void> {
    const wasUp = node.isUp;
    await node.probe();
    if (node.isUp !== wasUp) this.logger.info({ node: node.id }, node.isUp ? 'a node is up' : 'a node is down');
    this.onChange();
  }

  private async list(): Promise<void> {
    const sources = this.pools.flatMap(({ name, sources }, rank) =>
      sources.map((source) => ({ source, pool: name, rank })),
    );
    const found = await Promise.all(sources.map(async (each) => ({ ...each, urls: await this.urlsOf(each.source) })));
    const known = [...this.servers, ...this.leaving];
    const servers = new Map<string, PoolNode>();
    for (const { source, pool, rank, urls } of found) {
      const placement = { pool, rank, slots: source.slots ?? this.settings.EDGEAI_NODE_SLOTS ?? 1 };
      for (const url of urls.filter((each) => !servers.has(each))) {
        const node = known.find(({ id }) => id === url);
        servers.set(
          url,
          node ?? new PoolNode(url, await openServerBackend(source.protocol, url, this.settings), placement),
        );
      }
    }
    const gone = known.filter(({ id }) => !servers.has(id));
    for (const model of gone.flatMap(({ lastModels }) => lastModels))
      this.departed.set(canonicalModelName(model), true);
    this.servers = [...servers.values()];
    this.leaving = gone.filter(({ isBusy }) => isBusy);
    await Promise.all(gone.filter(({ isBusy }) => !isBusy).map(({ backend }) => backend.close()));
  }

  /** When DNS itself fails or is slow, its last answer stands. */
  private async urlsOf(source: NodeSource): Promise<string[]> {
    if (!source.discover) return [source.url];
    const answered = discover(source.url, this.resolve).then(
      (urls) => void this.discovered.set(source, urls),
      (error: unknown) => this.logger.warn({ error, url: source.url }, 'nodes could not be looked up'),
    );
    await withTimeout(answered, DISCOVERY_WAIT_MILLISECONDS, () =>
      this.logger.warn({ url: source.url }, 'DNS is slow'),
    );
    return this.discovered.get(source) ?? [];
  }
}
