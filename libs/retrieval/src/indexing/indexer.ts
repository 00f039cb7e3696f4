import type { Keyring } from '@edgeai/crypto';
import { DomainError } from '@edgeai/errors';
import type { UserId } from '@edgeai/schemas';
import { hasNewContent, type Stored } from '@edgeai/store';
import type { Vectors } from '@edgeai/vectors';
import type { Source, Step } from '../sources/source';
import { HashedTerms } from '../terms/hashed-terms';
import type { Embedders } from './embedders';
import type { IndexPlans } from './index-plans';
import { type Generation, generationsOf, type IndexPlan } from './index-plan';
import { revisionPrefix } from './revision';
import { type Piece, writePoints } from './write-points';

const PAGE_SIZE = 32;
/** Records are indexed together up to about this much text, which is a second or two of the model's time. */
const GROUP_CHARACTERS = 48_000;

interface Job {
  userId: UserId;
  source: Source;
  signal: AbortSignal;
}

interface Taken {
  id: string;
  step: Step;
  revision: string;
  generations: Generation[];
  pieces: Piece[];
}

/** Brings the index up to date with one user's records of one kind. Every step is safe to repeat. */
export class Indexer {
  private running = 0;
  private readonly stopping = new AbortController();

  constructor(
    private readonly sources: readonly Source[],
    private readonly plans: IndexPlans,
    private readonly vectors: Vectors,
    private readonly embedders: Embedders,
    private readonly keyring: Keyring,
    /** With this many jobs running, a long one makes way for those that may be waiting. */
    private readonly concurrency: number,
  ) {}

  /** What it leaves undone is still marked in the store, and the reconciler asks again. */
  async update(userId: UserId, collection: string, signal: AbortSignal): Promise<void> {
    const source = this.sources.find(({ feed }) => feed.name === collection);
    if (!source) throw new DomainError('invalid_request', `The collection "${collection}" is not indexed.`);
    const job = { userId, source, signal: AbortSignal.any([signal, this.stopping.signal]) };
    this.running++;
    try {
      let busy = await this.pass(job);
      while (busy && this.running < this.concurrency) busy = await this.pass(job);
    } finally {
      this.running--;
    }
  }

  stop(): void {
    this.stopping.abort(new DomainError('cancelled', 'The worker is stopping.'));
  }

  /** Each changed record gets one step, so a long document holds up no other. Rebuilding takes what time is left. */
  private async pass(job: Job): Promise<boolean> {
    const { userId, source } = job;
    let [busy, cursor]: [boolean, string | undefined] = [false, undefined];
    do {
      const removed = await this.removeDeleted(job);
      const page = await source.feed.changed(userId, { limit: PAGE_SIZE, cursor });
      await this.advance(job, page.items);
      busy ||= removed || page.items.length > 0;
      cursor = page.nextCursor ?? undefined;
    } while (cursor !== undefined);
    if (busy) return true;
    const touched = await source.feed.touched(userId, PAGE_SIZE);
    await this.advance(job, touched);
    return touched.length > 0;
  }

  private async removeDeleted(job: Job): Promise<boolean> {
    const { userId, source, signal } = job;
    signal.throwIfAborted();
    const notes = await source.feed.removals.due(userId, PAGE_SIZE);
    await this.removeIfGone(
      job,
      notes.flatMap(({ document }) => document.ids),
    );
    await Promise.all(notes.map(({ id }) => source.feed.removals.dismiss(userId, id)));
    return notes.length > 0;
  }

  private async removeIfGone({ userId, source }: Job, ids: readonly string[]): Promise<void> {
    const gone: string[] = [];
    for (const id of ids) if (!(await source.feed.get(userId, id))) gone.push(id);
    if (gone.length === 0) return;
    const removals = gone.map((recordId) => ({ kind: source.kind, recordId }));
    await this.plans.use(async (plan) => {
      for (const { collection } of generationsOf(plan)) await this.vectors.remove(collection, userId, removals);
    });
    for (const id of gone) await source.purge?.(userId, id);
  }

  private async advance(job: Job, records: readonly Stored<unknown>[]): Promise<void> {
    const { userId, source, signal } = job;
    let [group, characters]: [Stored<unknown>[], number] = [[], 0];
    for (const record of records) {
      signal.throwIfAborted();
      const prepared = source.prepare ? await source.prepare(userId, record, signal) : record;
      if (!prepared) continue;
      group.push(prepared);
      if ((characters += source.weight(prepared.document)) < GROUP_CHARACTERS) continue;
      await this.index(job, group);
      [group, characters] = [[], 0];
    }
    if (group.length > 0) await this.index(job, group);
  }

  /** The plan is read after the records, so one that was touched for a new collection cannot be settled without it. */
  private async index(job: Job, group: readonly Stored<unknown>[]): Promise<void> {
    const { userId, source, signal } = job;
    const terms = new HashedTerms(await this.keyring.keyOf(userId));
    const taken = await this.plans.use(async (plan) => {
      const all = await Promise.all(group.map((stored) => this.take(job, stored, plan)));
      for (const generation of generationsOf(plan)) {
        const { collection, model } = generation;
        const wanted = all.filter(({ generations }) => generations.includes(generation));
        const destination = { vectors: this.vectors, collection, embedder: this.embedders.of(model), userId, terms };
        await writePoints(
          wanted.flatMap(({ pieces }) => pieces),
          destination,
          signal,
        );
        // Earlier points go last, so that a record can be found all along.
        const finished = wanted.filter(({ step }) => step.isLast);
        const removals = finished.map(({ id, revision }) => ({ kind: source.kind, recordId: id, keep: revision }));
        if (removals.length > 0) await this.vectors.remove(collection, userId, removals);
      }
      return all;
    });
    const finished = await Promise.all(taken.map(({ step }) => step.finish()));
    const overtaken = taken.filter((_, at) => !finished[at]).map(({ id }) => id);
    // Should another worker have settled a newer version, its points may just have been removed here.
    for (const id of overtaken) await source.feed.touch(userId, id);
    await this.removeIfGone(job, overtaken);
  }

  private async take({ userId, source }: Job, stored: Stored<unknown>, plan: IndexPlan): Promise<Taken> {
    const { id, document } = stored;
    const generations = plan.building && !hasNewContent(stored) ? [plan.building] : generationsOf(plan);
    const step = source.step(userId, stored, generations.map(({ collection }) => collection).join());
    const { content, context } = source.describe(document);
    const revision = `${revisionPrefix(await this.keyring.keyOf(userId), id, content)}${step.run}`;
    const pieces: Piece[] = [];
    for (const part of step.parts) {
      for (const [at, section] of (await source.sections(userId, stored, part)).entries()) {
        pieces.push({ place: { kind: source.kind, recordId: id, revision, part, section: at }, section, context });
      }
    }
    return { id, step, revision, generations, pieces };
  }
}
