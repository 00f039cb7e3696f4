import { MAX_LINES } from '../limits';
import { isFault, lineFault } from '../text/line-fault';
import type { Fault } from './batch';
import type { Checked } from './work';

const MAX_FAULTS = 100;

/** Counts the entries of a file, or gives its first faults. `noun` is what the entries are called. */
export async function checkEntries(entries: AsyncIterable<Fault | { line: number }>, noun: string): Promise<Checked> {
  const faults: Fault[] = [];
  let total = 0;
  for await (const entry of entries) {
    if (isFault(entry)) faults.push(entry);
    else if (++total > MAX_LINES) {
      const message = `The file has more than ${MAX_LINES.toLocaleString('en')} ${noun}. Split it.`;
      faults.push(lineFault(entry.line, 'too_many_tasks', message));
    }
    if (faults.length >= MAX_FAULTS || total > MAX_LINES) break;
  }
  if (faults.length > 0) return { faults };
  return total > 0
    ? { total }
    : { faults: [{ code: 'empty_file', message: `The file has no ${noun}.`, line: null, param: null }] };
}
