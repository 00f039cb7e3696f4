import type { DownloadProgress } from '@edgeai/schemas';
import { MultiBar, type SingleBar } from 'cli-progress';
import { oneLine } from './printable';

const MEGABYTE = 1e6;

/** One bar for each label, on standard error and only if that is a terminal. */
export class ProgressBars {
  // Without `linewrap` it turns the terminal's wrapping off, and Ctrl-C would leave it so.
  private readonly all = new MultiBar({
    format: '{bar} {percentage}%  {label}',
    linewrap: true,
    clearOnComplete: true,
  });
  private readonly bars = new Map<string, SingleBar>();

  /** Shows the bars of some work, and takes them away when it ends. */
  static async during<Result>(work: (bars: ProgressBars) => Promise<Result>): Promise<Result> {
    const bars = new ProgressBars();
    try {
      return await work(bars);
    } finally {
      if (bars.bars.size > 0) bars.all.stop();
    }
  }

  show(label: string, share: number, detail = ''): void {
    if (!process.stderr.isTTY) return;
    const payload = { label: oneLine(`${label} ${detail}`) };
    const isNew = !this.bars.has(label);
    const bar = this.bars.get(label) ?? this.all.create(100, 0, payload);
    this.bars.set(label, bar);
    bar.update(100 * Math.min(1, share), payload);
    // It draws at intervals, and a run of quick steps would show nothing.
    if (isNew) this.all.update();
  }

  showBytes(label: string, { completedBytes, totalBytes }: DownloadProgress): void {
    this.show(label, completedBytes / Math.max(1, totalBytes), `(${Math.ceil(totalBytes / MEGABYTE)} MB)`);
  }
}
