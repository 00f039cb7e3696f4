/** Runs of items whose sizes add up to no more than `capacity`. An item that is larger goes alone. */
export function batchesOf<Item>(
  items: Iterable<Item>,
  capacity: number,
  sizeOf: (item: Item) => number = () => 1,
): Item[][] {
  const batches: Item[][] = [];
  let batch: Item[] = [];
  let filled = 0;
  for (const item of items) {
    const size = sizeOf(item);
    if (batch.length > 0 && filled + size > capacity) {
      batches.push(batch);
      batch = [];
      filled = 0;
    }
    batch.push(item);
    filled += size;
  }
  // No items still make one batch, so that a missing collection is reported for them too.
  return [...batches, batch];
}
