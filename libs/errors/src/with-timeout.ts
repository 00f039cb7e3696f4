/** Stops waiting after `milliseconds` and takes the outcome of `onTimeout`. The work itself is not stopped. */
export async function withTimeout<T>(work: Promise<T>, milliseconds: number, onTimeout: () => T): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  // Node runs timers before it reads sockets, so after a busy stretch an answer that came in time is still unread.
  const elapsed = new Promise<void>((resolve) => (timer = setTimeout(() => setImmediate(resolve), milliseconds)));
  try {
    return await Promise.race([work, elapsed.then(onTimeout)]);
  } finally {
    clearTimeout(timer);
  }
}
