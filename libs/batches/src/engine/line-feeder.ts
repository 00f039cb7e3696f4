import { DomainError } from '@edgeai/errors';
import type { Logger } from '@edgeai/telemetry';
import type { Batch } from './batch';
import { persist } from './persist';
import type { Result, Results } from './results';
import type { Shift } from './shift';
import { slide } from './slide';
import type { Line, Persist, Work } from './work';

type Numbered = Pick<Line, 'bytes' | 'alone'> & { line: Line; number: number };

/** Gets a result for each line of a batch that has none yet. */
export class LineFeeder {
  constructor(
    private readonly results: Results,
    private readonly window: number,
    private readonly logger: Logger,
  ) {}

  /** Returns early when the shift is halted, or, without losing a line in flight, when it should give way. */
  async answer(shift: Shift, { expiresAt }: Batch, work: Work, shouldGiveWay: () => boolean): Promise<void> {
    const call = { caller: shift.caller, signal: shift.halted, priority: 'batch', deadline: expiresAt } as const;
    const persistent: Persist = (attempt) =>
      persist(
        () => attempt(call),
        shift.halted,
        ({ message }) => (shift.holdUp = message),
      );
    const lines = this.unanswered(shift, work, () => shift.halted.aborted || shouldGiveWay());
    await slide(lines, this.window, async ({ line, number }) => {
      const result = await this.resultOf(shift, line, persistent);
      if (!result) return;
      shift.holdUp = undefined;
      await this.save(shift, number, result);
    });
  }

  expire(shift: Shift, work: Work): Promise<void> {
    const lines = this.unanswered(shift, work, () => false);
    return slide(lines, this.window, ({ line, number }) => this.save(shift, number, line.expiry()));
  }

  /** Undefined for a line that was stopped, which says nothing about the line. */
  private async resultOf({ halted, caller }: Shift, line: Line, persistent: Persist): Promise<Result | undefined> {
    try {
      halted.throwIfAborted();
      return await line.answer(persistent);
    } catch (error) {
      if (halted.aborted) return undefined;
      if (!(error instanceof DomainError)) this.logger.error({ ...caller, error }, 'a line of a batch failed');
      return line.failure(error);
    }
  }

  private async save(shift: Shift, number: number, result: Result): Promise<void> {
    try {
      await persist(() => this.results.put(shift.caller.userId, shift.batchId, number, result), shift.left);
    } catch (error) {
      shift.halt();
      throw error;
    }
  }

  /** Walks the lines and the results side by side, so that neither is held in memory. */
  private async *unanswered(shift: Shift, work: Work, shouldStop: () => boolean): AsyncGenerator<Numbered> {
    const answered = this.results.lines(shift.caller.userId, shift.batchId);
    let [number, next] = [0, await answered.next()];
    for await (const line of work.lines(shift.left)) {
      if (shouldStop()) return;
      number++;
      while (!next.done && next.value < number) next = await answered.next();
      if (next.value !== number) yield { line, number, bytes: line.bytes, alone: line.alone };
    }
  }
}
