import { type UserId, userIdSchema } from '@edgeai/schemas';
import type { Store, Stored } from '@edgeai/store';
import type { Logger } from '@edgeai/telemetry';
import type { Vectors } from '@edgeai/vectors';
import type { Source } from '../sources/source';
import type { Embedders } from './embedders';
import { fits, type Generation, generationsOf, type IndexPlan } from './index-plan';
import type { IndexPlans } from './index-plans';
import { unlessUnavailable } from './unless-unavailable';

const BACKFILL_POINTS = 1000;

/** The plan after a move, or undefined when another worker has moved first. */
type Moved = Stored<IndexPlan> | undefined;

/**
 * Keeps the index in step with the settings and the store: rebuilds it for another model or after it was lost, and
 * fills in vectors that the model was away for. Each move is one conditional write, so any number of workers can run it.
 */
export class IndexKeeper {
  constructor(
    private readonly store: Store,
    private readonly plans: IndexPlans,
    private readonly vectors: Vectors,
    private readonly embedders: Embedders,
    private readonly sources: readonly Source[],
    private readonly logger: Logger,
  ) {}

  /** Takes whatever moves are due. Call it at intervals. */
  async tend(signal: AbortSignal): Promise<void> {
    let stored: Moved = await this.plans.repair();
    for (const move of [this.follow, this.touchAll, this.switchOver, this.tidy]) {
      stored &&= await move(stored, signal);
    }
    if (stored && !stored.document.building) await this.backfill(stored.document.active);
  }

  /** A request that comes late finds the erasure over, and must leave what the user has added since. */
  async erase(userId: UserId): Promise<void> {
    const plan = (await this.plans.repair()).document;
    const collections = [...generationsOf(plan).map(({ collection }) => collection), ...plan.retired];
    if (await this.store.erasures.isUnderWay(userId)) await this.vectors.erase(collections, userId);
  }

  /** Begins a collection for the model that is wanted, once that model works, and gives up one for any other. */
  private readonly follow = async (stored: Stored<IndexPlan>): Promise<Moved> => {
    const { wanted, active, building, retired } = stored.document;
    if (fits(building ?? active, wanted)) return stored;
    if (building) return this.plans.change(stored, { building: undefined, retired: [...retired, building.collection] });
    const embedder = this.embedders.of(wanted);
    const [probe] = (await unlessUnavailable(embedder?.embedPassages(['probe']))) ?? [];
    if (embedder && !probe) return stored;
    const next = await this.plans.create(wanted, probe?.length ?? 0);
    this.logger.info({ model: wanted }, 'rebuilding the search index');
    return this.plans.adopt(stored, { ...stored.document, building: next, filling: {} }, next);
  };

  private readonly touchAll = async (first: Stored<IndexPlan>, signal: AbortSignal): Promise<Moved> => {
    const { filling } = first.document;
    if (!filling || filling.touchedAt !== undefined) return first;
    let stored: Moved = first;
    for await (const userId of this.store.users(filling.touchedUpTo)) {
      for (const { feed } of this.sources) await feed.touchAll(userId, signal);
      if (!(stored = await this.plans.change(stored, { filling: { touchedUpTo: userId } }))) return undefined;
    }
    return this.plans.change(stored, { filling: { touchedAt: Date.now() } });
  };

  private readonly switchOver = async (stored: Stored<IndexPlan>): Promise<Moved> => {
    const { active, building, filling, retired } = stored.document;
    if (filling?.touchedAt === undefined) return stored;
    for (const { feed } of this.sources) {
      if (!(await feed.usersWithChanges(filling.touchedAt).next()).done) return stored;
    }
    if (!building) return this.plans.change(stored, { filling: undefined });
    if (!(await this.backfill(building))) return stored;
    this.logger.info({ model: building.model }, 'the search index is rebuilt');
    const replaced = [...retired, active.collection];
    return this.plans.change(stored, { active: building, building: undefined, filling: undefined, retired: replaced });
  };

  private readonly tidy = async (stored: Stored<IndexPlan>): Promise<Moved> => {
    const { active, retired } = stored.document;
    if ((await this.vectors.active()) !== active.collection) await this.vectors.activate(active.collection);
    for (const collection of retired) await this.vectors.drop(collection);
    return retired.length === 0 ? stored : this.plans.change(stored, { retired: [] });
  };

  /** Has records that lack vectors indexed again, if the model is back. True when there are none. */
  private async backfill({ collection, model }: Generation): Promise<boolean> {
    const embedder = this.embedders.of(model);
    const lacking = embedder ? await this.vectors.lackingDense(collection, BACKFILL_POINTS) : [];
    if (lacking.length === 0) return true;
    if (!(await unlessUnavailable(embedder?.embedPassages(['probe'])))) return false;
    for (const { kind, recordId, ...owner } of lacking) {
      const userId = userIdSchema.parse(owner.userId);
      const feed = this.sources.find((source) => source.kind === kind)?.feed;
      if (feed && !(await feed.touch(userId, recordId))) await feed.removals.report(userId, [recordId]);
    }
    return false;
  }
}
