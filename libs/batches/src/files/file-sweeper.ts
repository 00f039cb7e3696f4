import type { UnfinishedWork } from '@edgeai/messaging';
import type { UserId } from '@edgeai/schemas';
import type { Shelves } from '../shelves';
import { sweepFile } from './sweep-file';

/** Has the reconciler clear away expired files, and what a crash left of an upload or a deletion. */
export class FileSweeper implements UnfinishedWork {
  constructor(private readonly shelves: Shelves) {}

  locateUnfinished(): AsyncIterable<{ userId: UserId; id: string }> {
    return this.shelves.files.locateDue();
  }

  requeue(userId: UserId, id: string): Promise<void> {
    return sweepFile(this.shelves, userId, id);
  }

  /** No user waits for this. */
  countUnfinished(): Promise<number> {
    return Promise.resolve(0);
  }
}
