export interface Watch {
  limitMb: number;
  /** One shared number: 1 while a file is being read. */
  busy: Int32Array;
  parentId: number;
}

const INTERVAL_MS = 10;

export function residentMb(): number {
  return process.memoryUsage.rss() / 2 ** 20;
}

/** Runs in a thread of its own: a parser can block the main thread while it fills buffers that no heap limit counts. */
export function watchMemory({ limitMb, busy, parentId }: Watch): never {
  for (;;) {
    Atomics.wait(busy, 0, 0);
    // Once the parent is gone, nobody is left to enforce the time limit.
    if (residentMb() > limitMb || process.ppid !== parentId) process.kill(process.pid, 'SIGKILL');
    Atomics.wait(busy, 0, 1, INTERVAL_MS);
  }
}
