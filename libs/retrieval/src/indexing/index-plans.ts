import { randomBytes } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { DomainError, hasCode } from '@edgeai/errors';
import { type Collection, type Store, type Stored, SYSTEM_USER } from '@edgeai/store';
import type { Logger } from '@edgeai/telemetry';
import type { Vectors } from '@edgeai/vectors';
import type { Embedders } from './embedders';
import { type Generation, generationsOf, INDEX_FORMAT, type IndexPlan, NO_MODEL, withoutVectorsOf } from './index-plan';
import { unlessUnavailable } from './unless-unavailable';

const PLAN = 'plan';

/** The stored plan, whose collections exist. A write gives undefined when another worker got in first. */
export class IndexPlans {
  private readonly plans: Collection<IndexPlan, never>;
  private announced = false;
  private repairing: Promise<Stored<IndexPlan>> | undefined;

  constructor(
    private readonly store: Store,
    private readonly vectors: Vectors,
    private readonly embedders: Embedders,
    private readonly settings: { model: string; alias: string },
    private readonly logger: Logger,
  ) {
    this.plans = store.collection({ name: 'indexPlans', keys: {}, indexes: [] });
  }

  /** Runs work on the plan's collections, and once more if one of them turns out to be gone or out of date. */
  async use<Result>(work: (plan: IndexPlan) => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      const plan = attempt === 1 ? await this.plan() : (await this.repair()).document;
      try {
        return await work(plan);
      } catch (cause) {
        const isStale = hasCode(cause, 'invalid_request')
          ? await this.setAsideMisfits(plan)
          : hasCode(cause, 'not_found');
        if (!isStale) throw cause;
        if (attempt > 1) throw new DomainError('backend_unavailable', 'The search index is being replaced.', { cause });
      }
    }
  }

  /** Makes sure that the collections of the plan exist. */
  repair(): Promise<Stored<IndexPlan>> {
    return (this.repairing ??= this.repaired().finally(() => (this.repairing = undefined)));
  }

  async create(model: string, dimensions: number): Promise<Generation> {
    const label = model
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '_')
      .slice(0, 60);
    // The random ending keeps a collection from an earlier life of the store from passing for this one.
    const collection = `${this.settings.alias}_${label}_${dimensions}_${randomBytes(4).toString('hex')}`;
    await this.vectors.create(collection, dimensions);
    return { collection, model, dimensions, format: INDEX_FORMAT };
  }

  /** Stores a plan with a new collection, which is dropped again if another worker got in first. */
  async adopt(
    stored: Stored<IndexPlan> | undefined,
    plan: IndexPlan,
    { collection }: Generation,
  ): Promise<Stored<IndexPlan> | undefined> {
    const next = await (stored
      ? this.plans.replace(SYSTEM_USER, stored, plan)
      : this.plans.insert(SYSTEM_USER, PLAN, plan));
    if (!next) await this.vectors.drop(collection);
    return next;
  }

  change(stored: Stored<IndexPlan>, changes: Partial<IndexPlan>): Promise<Stored<IndexPlan> | undefined> {
    return this.plans.replace(SYSTEM_USER, stored, { ...stored.document, ...changes });
  }

  private async plan(): Promise<IndexPlan> {
    const stored = this.announced ? await this.plans.get(SYSTEM_USER, PLAN) : undefined;
    return (stored ?? (await this.repair())).document;
  }

  /**
   * Ollama lets another model take a name over. That is looked into only after a refusal, since asking at intervals
   * would keep the model in memory. False when every model still gives vectors that fit its collection.
   */
  private async setAsideMisfits(used: IndexPlan): Promise<boolean> {
    const misfits: string[] = [];
    for (const { collection, model, dimensions } of generationsOf(used)) {
      const given = await unlessUnavailable(this.embedders.of(model)?.dimensions());
      if (given !== undefined && given !== dimensions) misfits.push(collection);
    }
    if (misfits.length === 0) return false;
    for (;;) {
      const stored = await this.repair();
      const next = withoutVectorsOf(stored.document, misfits);
      if (isDeepStrictEqual(next, stored.document)) return true;
      if (await this.change(stored, next)) break;
    }
    this.logger.warn({ collections: misfits }, 'the embedding model now gives vectors of another length');
    // A repair that began before the change would hand the caller the old plan.
    await this.repairing;
    return true;
  }

  private async repaired(): Promise<Stored<IndexPlan>> {
    const stored = await this.plans.get(SYSTEM_USER, PLAN);
    const { active, building, retired = [] } = stored?.document ?? {};
    const wanted = this.announced && stored ? stored.document.wanted : this.settings.model;
    const exists = async (generation?: Generation): Promise<boolean> =>
      generation !== undefined && this.vectors.exists(generation.collection);

    let next: Stored<IndexPlan> | undefined = stored;
    const { restoreId } = this.store;
    const wasRestored = stored?.document.restoreId !== restoreId;
    if (!stored || wasRestored || !(await exists(active))) {
      // A restored plan names collections of another time, or of another installation. Ours is the one behind the alias.
      const outdated = wasRestored ? [await this.vectors.active()] : [...retired, building?.collection];
      const dimensions = await unlessUnavailable(this.embedders.of(wanted)?.dimensions());
      const first = await this.create(dimensions === undefined ? NO_MODEL : wanted, dimensions ?? 0);
      const plan = {
        wanted,
        active: first,
        // Before the first plan nothing was indexed, so every record still has its mark.
        filling: stored && {},
        retired: outdated.filter((collection) => collection !== undefined),
        restoreId,
      };
      next = await this.adopt(stored, plan, first);
      if (stored && next)
        this.logger.warn(
          `the search index is ${wasRestored ? 'from before the restore' : 'gone'}, and is being rebuilt from the store`,
        );
    } else if (building && !(await exists(building))) {
      next = await this.change(stored, { wanted, building: undefined });
    } else if (wanted !== stored.document.wanted) {
      next = await this.change(stored, { wanted });
    }
    if (!next) return this.repaired();
    this.announced = true;
    return next;
  }
}
