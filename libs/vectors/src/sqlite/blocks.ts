/**
 * Points lie in blocks, each of one user and one kind. A write touches only its block's pages, however large the index
 * is, and a search reads a few packed rows for each of its user's blocks. Larger blocks make searches faster and
 * writes slower.
 */
export const SLOTS = 768;

export interface Block {
  id: number;
  kind: string;
  /** How many of its points have any term. */
  withTerms: number;
}

export const pointId = (block: number, slot: number): number => block * SLOTS + slot;
export const blockOf = (id: number): number => Math.floor(id / SLOTS);
export const slotOf = (id: number): number => id % SLOTS;

/** `packed` is entries of `width` bytes that each begin with their slot, in 16 bits. */
export function withoutSlots(packed: Buffer, width: number, slots: ReadonlySet<number>): Buffer {
  const kept = Buffer.allocUnsafe(packed.length);
  let length = 0;
  for (let at = 0; at < packed.length; at += width) {
    if (!slots.has(packed.readUInt16LE(at))) length += packed.copy(kept, length, at, at + width);
  }
  return kept.subarray(0, length);
}

/** Several times faster in a loop than a Buffer's own methods. */
export function viewOf(packed: Buffer): DataView {
  return new DataView(packed.buffer, packed.byteOffset, packed.length);
}

export function bytesOf(numbers: Float32Array | Uint32Array): Buffer {
  return Buffer.from(numbers.buffer, numbers.byteOffset, numbers.byteLength);
}
