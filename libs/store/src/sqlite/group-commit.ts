import type { Database, Transaction } from 'better-sqlite3';

interface Write {
  /** Runs the write, and gives the function that tells its caller the result. */
  run: () => () => void;
  fail: (error: unknown) => void;
}

/** Writes that arrive in one turn of the event loop share a transaction, and so one wait for the disk. */
export class GroupCommit {
  private waiting: Write[] = [];
  private readonly transaction: Transaction<(writes: Write[]) => (() => void)[]>;

  constructor(database: Database) {
    this.transaction = database.transaction((writes: Write[]) => writes.map(({ run }) => run()));
  }

  /** Resolves once the write is durable. A write that throws fails its whole group, and none of it is kept. */
  add<Result>(work: () => Result): Promise<Result> {
    return new Promise((resolve, fail) => {
      const run = (): (() => void) => {
        const result = work();
        return () => resolve(result);
      };
      if (this.waiting.push({ run, fail }) === 1) setImmediate(() => this.flush());
    });
  }

  flush(): void {
    const writes = this.waiting;
    this.waiting = [];
    if (writes.length === 0) return;
    try {
      for (const acknowledge of this.transaction.immediate(writes)) acknowledge();
    } catch (error) {
      for (const { fail } of writes) fail(error);
    }
  }
}
