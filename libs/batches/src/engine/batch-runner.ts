import type { Settings } from '@edgeai/config';
import { DomainError, failureOf } from '@edgeai/errors';
import type { ContextOf } from '@edgeai/messaging';
import type { UserId } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import type { Shelves } from '../shelves';
import { type Batch, hasEnded, withStatus } from './batch';
import type { BatchQueue } from './batch-queue';
import { eraseRun } from './erase-run';
import { LineFeeder } from './line-feeder';
import { isPassing } from './persist';
import { Shift } from './shift';
import type { Work } from './work';

/** How long a batch keeps its place on a worker that has none free. */
const TURN_MILLISECONDS = 60_000;

type Context = Pick<ContextOf<'batch.run'>, 'caller' | 'signal' | 'lastAttempt'>;

/** Takes a batch from wherever the store says it is to its end. One that it lets go of is left to the reconciler. */
export class BatchRunner {
  private readonly shifts = new Set<Shift>();
  private readonly feeder: LineFeeder;
  private isStopping = false;

  constructor(
    private readonly shelves: Shelves,
    private readonly workOf: (userId: UserId, batch: Batch) => Work,
    private readonly queue: BatchQueue,
    private readonly settings: Pick<Settings, 'EDGEAI_BATCH_WINDOW' | 'EDGEAI_BATCH_CONCURRENCY'>,
    private readonly logger: Logger,
  ) {
    this.feeder = new LineFeeder(shelves.results, settings.EDGEAI_BATCH_WINDOW, logger);
  }

  async run(id: string, { caller, signal, lastAttempt }: Context): Promise<void> {
    if (this.isStopping) return;
    const shift = new Shift(this.shelves.ledger, caller, id, this.logger);
    signal.addEventListener('abort', () => shift.leave(), { once: true });
    this.shifts.add(shift);
    try {
      const batch = await shift.begin();
      if (!batch) return;
      const work = this.workOf(caller.userId, batch);
      if (!batch.verdict)
        await this.decide(shift, batch, work).catch((error: unknown) => this.fail(shift, error, lastAttempt));
      await this.finish(shift, work);
    } catch (error) {
      if (!shift.left.aborted) throw error;
      this.logger.debug({ ...caller, id, error }, 'let go of a batch');
    } finally {
      this.shifts.delete(shift);
      await shift.end();
    }
    await this.clearStragglers(caller.userId, id);
  }

  /** Lets go of every batch at once, as none would end while the process drains. */
  handBack(): void {
    this.isStopping = true;
    for (const shift of this.shifts) shift.leave();
  }

  /** Brings the batch to a verdict, unless the shift ends first. */
  private async decide(shift: Shift, found: Batch, work: Work): Promise<void> {
    const batch = found.status === 'validating' ? await this.check(shift, work) : found;
    if (!batch || batch.verdict) return;
    const isCrowded = (): boolean => this.shifts.size >= this.settings.EDGEAI_BATCH_CONCURRENCY;
    await this.feeder.answer(shift, batch, work, () => isCrowded() && Date.now() - shift.began > TURN_MILLISECONDS);
    shift.left.throwIfAborted();

    const { completed, failed } = await this.shelves.results.counts(shift.caller.userId, batch.id);
    const verdict = completed + failed === batch.total ? 'completed' : 'expired';
    if (verdict === 'expired') {
      if (!shift.hasExpired) return;
      await this.feeder.expire(shift, work);
    }
    await shift.change((current) => (current.verdict ? undefined : { ...withStatus(current, 'finalizing'), verdict }));
  }

  private async check(shift: Shift, work: Work): Promise<Batch | undefined> {
    const checked = await work.check(shift.left);
    return shift.change((current) => {
      if (current.status !== 'validating' || current.verdict) return undefined;
      return {
        ...('faults' in checked ? { ...current, verdict: 'failed' } : withStatus(current, 'in_progress')),
        ...checked,
      };
    });
  }

  /** Throws what another attempt may get past. Anything else would be tried for ever. */
  private async fail(shift: Shift, error: unknown, lastAttempt: boolean): Promise<void> {
    const isHopeless = lastAttempt || (error instanceof DomainError && !error.retryable);
    if (shift.left.aborted || isPassing(error) || !isHopeless) throw error;
    this.logger.error({ ...shift.caller, id: shift.batchId, error }, 'a batch failed');
    const faults = [{ ...failureOf(error), line: null, param: null }];
    await shift.change((current) => (current.verdict ? undefined : { ...current, verdict: 'failed', faults }));
  }

  private async finish(shift: Shift, work: Work): Promise<void> {
    const { userId } = shift.caller;
    let batch = await this.shelves.ledger.find(userId, shift.batchId);
    if (batch?.verdict && !batch.outcome && !batch.isDeleted) {
      const outcome = await work.conclude(shift.left);
      batch = await shift.change((current) => (current.outcome ? undefined : { ...current, outcome }));
    }
    if (!batch) return;
    if (batch.isDeleted) return eraseRun(this.shelves, userId, batch);
    const { outcome, verdict } = batch;
    if (!outcome || !verdict) return;
    await work.deliver(outcome);
    await shift.change((current) => (hasEnded(current) ? undefined : withStatus(current, verdict)));
    await this.queue.advance(userId);
  }

  /** Lines in flight can be saved after the results were deleted, by the owner or by a worker that took over. */
  private async clearStragglers(userId: UserId, id: string): Promise<void> {
    const batch = await this.shelves.ledger.find(userId, id);
    if (!batch || (batch.outcome && batch.spec.kind === 'requests')) await this.shelves.results.delete(userId, id);
  }
}
