import type { UserId } from '@edgeai/schemas';
import type { Shelves } from '../shelves';
import type { Batch } from './batch';

/** For a bulk run, whose input is its own. The record goes last, so that the reconciler finds what a crash leaves. */
export async function eraseRun(
  { results, files, ledger }: Shelves,
  userId: UserId,
  { id, input }: Batch,
): Promise<void> {
  await results.delete(userId, id);
  await files.discard(userId, input.id);
  await ledger.delete(userId, id);
}
