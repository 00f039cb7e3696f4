/** A window of lines with images would otherwise hold a whole file. */
const WINDOW_BYTES = 32 * 1024 * 1024;

interface Sized {
  bytes: number;
  alone?: boolean;
}

/**
 * Runs the items in order, starting the next whenever one of `width` ends. After a failure it starts no more, and
 * throws once those that run have ended, so `run` should see to it that they end soon.
 */
export async function slide<Item extends Sized>(
  items: AsyncIterable<Item>,
  width: number,
  run: (item: Item) => Promise<void>,
): Promise<void> {
  const failures: unknown[] = [];
  let [running, bytes] = [0, 0];
  let wake: (() => void) | undefined;
  // Not `Promise.race`, which would leave a reaction on a slow item for every item that passes it.
  const until = async (isReady: () => boolean): Promise<void> => {
    while (running > 0 && !isReady()) await new Promise<void>((resolve) => (wake = resolve));
  };
  const start = async (item: Item): Promise<void> => {
    [running, bytes] = [running + 1, bytes + item.bytes];
    await run(item).catch((error: unknown) => failures.push(error));
    [running, bytes] = [running - 1, bytes - item.bytes];
    wake?.();
  };

  try {
    for await (const item of items) {
      await until(() => !item.alone && running < width && bytes + item.bytes <= WINDOW_BYTES);
      if (failures.length > 0) break;
      const ended = start(item);
      if (item.alone) await ended;
    }
  } finally {
    await until(() => false);
  }
  if (failures.length > 0) throw failures[0];
}
