/*
 * A sketch is a dense vector at four bits a dimension: its slot, a 32-bit scale, then two dimensions in each byte.
 * Signs alone would be smaller, but tell little apart when a model's vectors all lean the same way.
 */
const HEAD = 5;
const MIDDLE = 7.5;

export function sketchWidth(dimensions: number): number {
  return HEAD + Math.ceil(dimensions / 2);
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
  sketch[0] = slot;
  // With this scale a vector's estimate against itself is exact, so the error shrinks for the nearest points.
  sketch.writeFloatLE(1 / agreement, 1);
  return sketch;
}

/** For each byte of a sketch and each of its 256 values, what it adds to the product with the query. */
export function productsOf(query: Float32Array): Float32Array {
  const products = new Float32Array(Math.ceil(query.length / 2) * 256);
  for (let index = 0; index < products.length; index++) {
    const dimension = 2 * (index >> 8);
    const low = (query[dimension] ?? 0) * ((index & 15) - MIDDLE);
    products[index] = low + (query[dimension + 1] ?? 0) * (((index >> 4) & 15) - MIDDLE);
  }
  return products;
}

/** The approximate cosine between a query and the sketch that begins at `at`. */
export function estimate(products: Float32Array, packed: Buffer, at: number): number {
  const bytes = products.length >> 8;
  const first = at + HEAD;
  let sum = 0;
  for (let byte = 0; byte < bytes; byte++) sum += products[(byte << 8) | (packed[first + byte] ?? 0)] ?? 0;
  return sum * packed.readFloatLE(at + 1);
}
