import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, rmSync, statfsSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@edgeai/testing';

const TMPFS = 0x01021994;
/** MongoDB sets aside a few hundred megabytes. Only what is written takes memory. */
const ROOMY_BYTES = 2 ** 30;
const SPARE_BYTES = 8 * 2 ** 20;

/** A tmpfs over one scratch folder. Make one only in a private mount namespace, and while nothing uses the folder. */
export class SmallDisk {
  private readonly ballast: string;

  constructor(private readonly folder: string) {
    this.ballast = join(folder, 'ballast');
    const kept = scratchFolder();
    cpSync(folder, kept.path, { recursive: true });
    execFileSync('mount', ['-t', 'tmpfs', '-o', `size=${ROOMY_BYTES},mode=700`, 'tmpfs', folder]);
    cpSync(kept.path, folder, { recursive: true });
    kept.remove();
  }

  fill(): void {
    const { type, blocks, bfree, bsize } = statfsSync(this.folder);
    if (type !== TMPFS || blocks * bsize > ROOMY_BYTES) throw new Error(`${this.folder} is not on its small disk`);
    this.resize((blocks - bfree) * bsize + SPARE_BYTES);
    try {
      for (;;) appendFileSync(this.ballast, Buffer.alloc(2 ** 20));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error;
    }
  }

  free(): void {
    this.resize(ROOMY_BYTES);
    rmSync(this.ballast);
  }

  remove(): void {
    execFileSync('umount', ['--lazy', this.folder]);
  }

  private resize(bytes: number): void {
    execFileSync('mount', ['--options-mode', 'ignore', '-o', `remount,size=${bytes}`, this.folder]);
  }
}
