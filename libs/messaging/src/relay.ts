import type { UserKey } from '@edgeai/crypto';
import { withTimeout } from '@edgeai/errors';
import type { Broker } from './broker';
import { interrupted } from './job-errors';

/** Far below what Redis buffers for a subscriber. */
const PIECE_BYTES = 512 * 1024;
const SILENCE_MILLISECONDS = 60_000;

/** Carries a file of any size from a request's caller to its handler, sealed, one piece each time it is asked for. */
export class Relay {
  private readonly channel: string;

  constructor(
    private readonly broker: Broker,
    private readonly key: UserKey,
    id: string,
  ) {
    this.channel = `relay:${id}`;
  }

  /** Each call of the result sends the next piece. An empty one is the end. */
  sender(source: AsyncIterable<Buffer>): () => Promise<void> {
    const chunks = source[Symbol.asyncIterator]();
    return async () => {
      const piece: Buffer[] = [];
      for (let bytes = 0; bytes < PIECE_BYTES;) {
        const next = await chunks.next();
        if (next.done) break;
        piece.push(next.value);
        bytes += next.value.length;
      }
      await this.broker.publish(
        this.channel,
        this.key.sealBytes([this.channel], Buffer.concat(piece)).toString('base64'),
      );
    };
  }

  async *receive(askForMore: () => void, signal: AbortSignal): AsyncGenerator<Buffer> {
    let deliver: ((message: string) => void) | undefined;
    const wake = (): void => deliver?.('');
    const unsubscribe = await this.broker.subscribe(this.channel, (message) => deliver?.(message));
    signal.addEventListener('abort', wake);
    try {
      for (;;) {
        signal.throwIfAborted();
        const arrival = new Promise<string>((resolve) => (deliver = resolve));
        askForMore();
        const message = await withTimeout(arrival, SILENCE_MILLISECONDS, () => {
          throw interrupted();
        });
        signal.throwIfAborted();
        const piece = this.key.openBytes([this.channel], Buffer.from(message, 'base64'));
        if (piece.length === 0) return;
        yield piece;
      }
    } finally {
      signal.removeEventListener('abort', wake);
      unsubscribe();
    }
  }
}
