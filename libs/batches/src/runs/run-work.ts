import type { UserId } from '@edgeai/schemas';
import type { Endpoints } from '../endpoints';
import type { Batch, Fault, Outcome } from '../engine/batch';
import { checkEntries } from '../engine/check-entries';
import type { Checked, Line, Work } from '../engine/work';
import type { Shelves } from '../shelves';
import { readRows } from '../tables/read-rows';
import type { Row } from '../tables/row';
import { isFault } from '../text/line-fault';
import { columnsNeeded } from './columns-needed';
import { ModelTally } from './model-tally';
import { RowLine } from './row-line';
import { rowResults } from './row-result';
import type { RunSpec } from './run-schemas';

/** A bulk run: every row for one model, then every row for the next, so that each model is loaded once. */
export class RunWork implements Work {
  constructor(
    private readonly shelves: Shelves,
    private readonly endpoints: Endpoints,
    private readonly userId: UserId,
    private readonly batch: Batch<RunSpec>,
  ) {}

  async check(signal: AbortSignal): Promise<Checked> {
    const checked = await checkEntries(this.rows(signal), 'rows');
    return 'total' in checked ? { total: checked.total * this.batch.spec.models.length } : checked;
  }

  async *lines(signal: AbortSignal): AsyncGenerator<Line> {
    const { spec } = this.batch;
    for (const model of spec.models) {
      let place = 0;
      for await (const row of this.rows(signal)) {
        if (!isFault(row)) yield new RowLine(row, place++, model, spec, this.endpoints);
      }
    }
  }

  async conclude(signal: AbortSignal): Promise<Outcome> {
    const tallies = new Map(this.batch.spec.models.map((model) => [model, new ModelTally(model)]));
    for await (const result of rowResults(this.shelves.results, this.userId, this.batch.id)) {
      signal.throwIfAborted();
      tallies.get(result.model)?.add(result);
    }
    const models = [...tallies.values()].map((tally) => tally.report());
    const sum = (name: 'completed' | 'failed'): number => models.reduce((total, report) => total + report[name], 0);
    return { completed: sum('completed'), failed: sum('failed'), models };
  }

  /** Each result holds its row, so the file is no longer needed. */
  deliver(): Promise<void> {
    return this.shelves.files.discard(this.userId, this.batch.input.id);
  }

  private rows(signal: AbortSignal): AsyncGenerator<Row | Fault> {
    const { input, spec } = this.batch;
    const needed = columnsNeeded(spec).map(({ name }) => name);
    return readRows(this.shelves.files.read(this.userId, input, signal), spec.layout, needed);
  }
}
