import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ManagedProcess } from '@edgeai/testing';

/** Linux counts in hundredths of a second here, whatever its own tick is. */
const TICK_MS = 10;
const IDLE_SECONDS = 15;

type Clocks = Record<string, () => number>;
export type Costs = Record<string, number>;

/** Empty for a process or thread that has just ended. */
function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch (error) {
    if (['ENOENT', 'ESRCH'].includes((error as NodeJS.ErrnoException).code ?? '')) return '';
    throw error;
  }
}

/** The CPU milliseconds of these processes and all their children, living or ended. */
export function clockOf(...processes: (ManagedProcess | undefined)[]): () => number {
  return () => {
    const table = readdirSync('/proc')
      .filter((name) => /^\d+$/.test(name))
      .map((pid) => {
        const fields = readProc(`${pid}/stat`)
          .replace(/^.*\) /s, '')
          .split(' ')
          .map(Number);
        return { pid: Number(pid), parent: fields[1], ticks: fields.slice(11, 15).reduce((sum, n) => sum + n, 0) };
      });
    const ticksOf = (root: number | undefined): number =>
      table.reduce(
        (sum, { pid, parent, ticks }) => sum + (pid === root ? ticks : parent === root ? ticksOf(pid) : 0),
        0,
      );
    return TICK_MS * processes.reduce((sum, each) => sum + (each ? ticksOf(each.pid) : 0), 0);
  };
}

export function ownClock(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

/** Charges work with the CPU time that each process uses beyond what it uses at rest. */
export class CpuMeter {
  private idle: Costs = {};

  constructor(private readonly clocks: Clocks) {}

  /** Gives the milliseconds a second at rest, and leaves them out from then on. */
  async calibrate(): Promise<Costs> {
    this.idle = {};
    const rest = (): Promise<Costs> => this.measure(() => sleep(IDLE_SECONDS * 1000, IDLE_SECONDS));
    // The lower of two, as a process collects its garbage some time after its last work.
    const [one, other] = [await rest(), await rest()];
    this.idle = Object.fromEntries(Object.entries(one).map(([name, ms]) => [name, Math.min(ms, other[name] ?? ms)]));
    return this.idle;
  }

  /** Milliseconds for each unit. `work` gives the number of units that it did. */
  async measure(work: () => Promise<number>): Promise<Costs> {
    const before = Object.entries(this.clocks).map(([name, clock]) => ({ name, clock, start: clock() }));
    const began = performance.now();
    const units = await work();
    const seconds = (performance.now() - began) / 1000;
    return Object.fromEntries(
      before.map(({ name, clock, start }) => [
        name,
        rounded((clock() - start - (this.idle[name] ?? 0) * seconds) / units),
      ]),
    );
  }
}
