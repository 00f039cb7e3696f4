import { z } from 'zod';
import type { Features } from './features';

export const packedWeightsSchema = z.object({ columns: z.int().positive(), step: z.number(), rows: z.string() });
export type PackedWeights = z.infer<typeof packedWeightsSchema>;

/** A row is a feature's hash (4 bytes), a count (1 byte), and that many pairs of a column and a signed weight. */
const HEADER_BYTES = 5;
const LARGEST_WEIGHT = 127;

/** Rounds weights to one byte each, and leaves out those smaller than `negligible`. */
export function packWeights(
  weights: ReadonlyMap<number, Float32Array>,
  columns: number,
  negligible: number,
): PackedWeights {
  let largest = 0;
  for (const row of weights.values()) largest = Math.max(largest, ...row.map(Math.abs));
  const step = Number((largest / (LARGEST_WEIGHT - 1)).toPrecision(4));

  const rows: Buffer[] = [];
  for (const [feature, row] of weights) {
    const pairs = [...row].flatMap((weight, column) =>
      Math.abs(weight) < negligible ? [] : [column, Math.round(weight / step)],
    );
    if (pairs.length === 0) continue;
    const bytes = Buffer.from([0, 0, 0, 0, pairs.length / 2, ...pairs]);
    bytes.writeUInt32LE(feature);
    rows.push(bytes);
  }
  return { columns, step, rows: Buffer.concat(rows).toString('base64') };
}

/** Scores features straight from the packed bytes. */
export class LinearModel {
  private readonly bytes: Buffer;
  private readonly offsets = new Map<number, number>();

  constructor(private readonly packed: PackedWeights) {
    this.bytes = Buffer.from(packed.rows, 'base64');
    for (let offset = 0; offset < this.bytes.length; offset = this.endOfRow(offset)) {
      this.offsets.set(this.bytes.readUInt32LE(offset), offset);
    }
  }

  scores(features: Features): number[] {
    const { bytes } = this;
    const scores = new Float64Array(this.packed.columns);
    for (const [feature, value] of features) {
      const offset = this.offsets.get(feature);
      if (offset === undefined) continue;
      const unit = value * this.packed.step;
      for (let pair = offset + HEADER_BYTES, end = this.endOfRow(offset); pair < end; pair += 2) {
        const column = bytes[pair] ?? 0;
        scores[column] = (scores[column] ?? 0) + unit * bytes.readInt8(pair + 1);
      }
    }
    return [...scores];
  }

  private endOfRow(offset: number): number {
    return offset + HEADER_BYTES + 2 * this.bytes.readUInt8(offset + HEADER_BYTES - 1);
  }
}
