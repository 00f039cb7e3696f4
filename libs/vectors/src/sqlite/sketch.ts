/*
 * A sketch is a dense vector at four bits a dimension: a 16-bit slot, a 32-bit scale, then words of eight dimensions.
 * Signs alone would be smaller, but tell little apart when a model's vectors all lean the same way.
 */
const HEAD = 6;
const MIDDLE = 7.5;

export function sketchWidth(dimensions: number): number {
  return HEAD + 4 * Math.ceil(dimensions / 8);
}

export function sketchOf(slot: number, dense: Float32Array): Buffer {
  const step = dense.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0) / MIDDLE;
  const sketch = Buffer.alloc(sketchWidth(dense.length));
  let agreement = 0;
  dense.forEach((value, dimension) => {
    const level = Math.round(value / step + MIDDLE);
    const at = HEAD + (dimension >> 1);
    sketch[at] = (sketch[at] ?? 0) | (level << (4 * (dimension & 1)));
    agreement += value * (level - MIDDLE);
  });
  sketch.writeUInt16LE(slot);
  // With this scale a vector's estimate against itself is exact, so the error shrinks for the nearest points.
  sketch.writeFloatLE(1 / agreement, 2);
  return sketch;
}

/** For each byte of a sketch and each of its 256 values, what it adds to the product with the query. */
export function productsOf(query: Float32Array): Float32Array {
  const products = new Float32Array((sketchWidth(query.length) - HEAD) * 256);
  for (let index = 0; index < products.length; index++) {
    const dimension = 2 * (index >> 8);
    const low = (query[dimension] ?? 0) * ((index & 15) - MIDDLE);
    products[index] = low + (query[dimension + 1] ?? 0) * (((index >> 4) & 15) - MIDDLE);
  }
  return products;
}

/** The approximate cosine between a query and the sketch that begins at `at`. */
export function estimate(products: Float32Array, packed: DataView, at: number): number {
  let sum = 0;
  for (let row = 0, next = at + HEAD; row < products.length; row += 1024, next += 4) {
    const word = packed.getInt32(next, true);
    const low = (products[row + (word & 255)] ?? 0) + (products[row + 256 + ((word >> 8) & 255)] ?? 0);
    const high = (products[row + 512 + ((word >> 16) & 255)] ?? 0) + (products[row + 768 + (word >>> 24)] ?? 0);
    sum += low + high;
  }
  return sum * packed.getFloat32(at + 2, true);
}
