import { MAX_LINE_BYTES } from '../limits';

const [LF, CR] = [0x0a, 0x0d];

/** Lines that end in LF, CRLF or CR. One that is over the limit is not kept, and comes as undefined. */
export async function* byteLines(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer | undefined> {
  let [begun, length, endedInCr] = [[] as Buffer[], 0, false];
  const add = (bytes: Buffer): void => {
    length += bytes.length;
    if (length <= MAX_LINE_BYTES) begun.push(bytes);
  };
  const take = (): Buffer | undefined => {
    const line = length > MAX_LINE_BYTES ? undefined : begun.length === 1 ? begun[0] : Buffer.concat(begun);
    [begun, length] = [[], 0];
    return line;
  };

  for await (const piece of pieces) {
    if (piece.length === 0) continue;
    const next = (byte: number, from: number): number => (piece.indexOf(byte, from) + 1 || piece.length + 1) - 1;
    let at: number = endedInCr && piece[0] === LF ? 1 : 0;
    for (let [lf, cr] = [-1, -1]; at < piece.length;) {
      if (lf < at) lf = next(LF, at);
      if (cr < at) cr = next(CR, at);
      const end = Math.min(lf, cr);
      add(piece.subarray(at, end));
      if (end < piece.length) yield take();
      at = end + (piece[end] === CR && piece[end + 1] === LF ? 2 : 1);
    }
    endedInCr = piece.at(-1) === CR;
  }
  if (length > 0) yield take();
}
