import type { Store } from './store';

/** Takes the data from one format to the next. A crash makes it run again, so it must be safe to repeat. */
export interface Migration {
  description: string;
  run(store: Store): Promise<void>;
}

/** Entry n takes format n + 1 to format n + 2. Append only: a released entry is never changed or removed. */
export const migrations: readonly Migration[] = [];

export function formatAfter(steps: readonly Migration[]): number {
  return steps.length + 1;
}
