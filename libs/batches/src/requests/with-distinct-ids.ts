import { hash } from 'node:crypto';
import type { Fault } from '../engine/batch';
import { isFault, lineFault } from '../text/line-fault';
import type { Request } from './read-requests';

/** Turns a request whose `custom_id` came before into a fault. It keeps digests, as ids can be long. */
export async function* withDistinctIds(entries: AsyncIterable<Request | Fault>): AsyncGenerator<Request | Fault> {
  const firstLines = new Map<string, number>();
  for await (const entry of entries) {
    if (isFault(entry)) {
      yield entry;
      continue;
    }
    const digest = hash('sha256', JSON.stringify(entry.customId), 'binary');
    const first = firstLines.get(digest);
    if (first === undefined) firstLines.set(digest, entry.line);
    yield first === undefined
      ? entry
      : lineFault(entry.line, 'duplicate_custom_id', `Its custom_id is already on line ${first}.`, 'custom_id');
  }
}
