import type { DownloadProgress } from '@edgeai/schemas';
import { MultiBar, type SingleBar } from 'cli-progress';

const MEGABYTE = 1e6;

/** One bar for each label, on standard error and only if that is a terminal. */
export class ProgressBars {
  private readonly all = new MultiBar({ format: '{bar} {percentage}% of {total} MB  {label}' });
  private readonly bars = new Map<string, SingleBar>();

  show(label: string, { completedBytes, totalBytes }: DownloadProgress): void {
    if (!process.stderr.isTTY) return;
    const total = Math.ceil(totalBytes / MEGABYTE);
    const bar = this.bars.get(label) ?? this.all.create(total, 0, { label });
    this.bars.set(label, bar);
    bar.setTotal(total);
    bar.update((total * completedBytes) / Math.max(1, totalBytes));
  }

  stop(): void {
    if (this.bars.size > 0) this.all.stop();
  }
}
