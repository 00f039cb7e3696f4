/** A comparator on several keys, the first of which counts most. Lower comes first, and false before true. */
export function byKeys<Item>(keysOf: (item: Item) => (number | boolean)[]): (one: Item, other: Item) => number {
  return (one, other) => {
    const others = keysOf(other);
    return (
      keysOf(one)
        .map((key, index) => Number(key) - Number(others[index]))
        .find((gap) => gap !== 0) ?? 0
    );
  };
}
