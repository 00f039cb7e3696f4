/** Stops waiting after `milliseconds` and takes the outcome of `onTimeout`. The work itself is not stopped. */
export async function withTimeout<T>(work: Promise<T>, milliseconds: number, onTimeout: () => T): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const elapsed = new Promise<void>((resolve) => (timer = setTimeout(resolve, milliseconds)));
  try {
    return await Promise.race([work, elapsed.then(onTimeout)]);
  } finally {
    clearTimeout(timer);
  }
}
