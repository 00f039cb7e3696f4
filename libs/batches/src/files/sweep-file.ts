import type { UserId } from '@edgeai/schemas';
import type { Shelves } from '../shelves';

/** Discards a file that is deleted, expired or abandoned, unless an unfinished batch reads or writes it. */
export async function sweepFile({ files, ledger }: Shelves, userId: UserId, id: string): Promise<void> {
  const file = await files.due(userId, id);
  if (!file || (await ledger.isReading(userId, id))) return;
  if (file.batchId !== undefined && (await ledger.isUnfinished(userId, file.batchId))) return;
  // A batch lists its files before it ends, and may have done both since the first look.
  if (await files.due(userId, id)) await files.discard(userId, id);
}
