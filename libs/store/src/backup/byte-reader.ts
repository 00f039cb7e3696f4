/** Reads a stream in pieces of the lengths that are asked for. */
export class ByteReader {
  /** How many bytes have been taken. */
  position = 0;
  private readonly chunks: AsyncIterator<Buffer>;
  private ahead: Buffer = Buffer.alloc(0);

  constructor(source: AsyncIterable<Buffer>) {
    this.chunks = source[Symbol.asyncIterator]();
  }

  /** Fewer only at the end. */
  async take(length: number): Promise<Buffer> {
    const parts = [this.ahead];
    for (let held = this.ahead.length; held < length;) {
      const next = await this.chunks.next();
      if (next.done) break;
      parts.push(next.value);
      held += next.value.length;
    }
    const joined = parts.length === 1 ? this.ahead : Buffer.concat(parts);
    this.ahead = joined.subarray(length);
    this.position += Math.min(length, joined.length);
    return joined.subarray(0, length);
  }
}
