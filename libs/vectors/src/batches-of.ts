/** Runs of items whose sizes add up to no more than `capacity`. An item that is larger goes alone. */
export function batchesOf<Item>(
  items: Iterable<Item>,
  capacity: number,
  sizeOf: (item: Item) => number = () => 1,
): Item[][] {
  const batches: Item[][] = [];
  let filled = 0;
  for (const item of items) {
    const size = sizeOf(item);
    const batch = batches.at(-1);
    if (batch && filled + size <= capacity) {
      batch.push(item);
      filled += size;
    } else {
      batches.push([item]);
      filled = size;
    }
  }
  return batches;
}
