import { createHash, randomBytes } from 'node:crypto';
import { type Secrets, unlockWith } from '@edgeai/crypto';
import { DomainError } from '@edgeai/errors';
import type { Row } from '../driver';
import { HEADER_TABLE } from '../header';
import { type Batch, encodeBatch, framed, FrameSeal, type Head, KEY_OWNER, sha256 } from './backup-format';
import { SIGNATURE, VERSION } from './backup-format';
import { type BackupReport, tally } from './backup-report';
import { headerIn } from './inspect-store';
import { type Location, openSnapshot, type Snapshot } from './whole-store';

const BATCH_BYTES = 1024 * 1024;
const BATCH_ROWS = 500;

export interface BackupOptions extends Secrets {
  location: Location;
  /** False to read a replica set as a single server is read. */
  snapshot?: boolean;
  onProgress?: (rows: number, totalRows: number) => void;
}

async function* batchesOf(snapshot: Snapshot, now: number): AsyncGenerator<Batch> {
  for (const table of await snapshot.tables()) {
    if (table === HEADER_TABLE) continue;
    let [rows, bytes] = [[] as Row[], 0];
    for await (const row of snapshot.rows(table)) {
      if ((row.expiresAt ?? Infinity) <= now) continue;
      bytes += row.sealed.length + (row.plain?.length ?? 0);
      if (rows.push(row) < BATCH_ROWS && bytes < BATCH_BYTES) continue;
      yield { table, rows };
      [rows, bytes] = [[], 0];
    }
    if (rows.length > 0) yield { table, rows };
  }
}

/** If a second reading gives the same, every row was so at the moment between the two. */
async function isUnchanged(snapshot: Snapshot, now: number, digest: Buffer, headerVersion: number): Promise<boolean> {
  const again = createHash('sha256');
  for await (const batch of batchesOf(snapshot, now)) again.update(encodeBatch(batch));
  return again.digest().equals(digest) && (await headerIn(snapshot))?.version === headerVersion;
}

/** Writes the store as it was at one moment. If it cannot, it throws `conflict`, and what it wrote has no end. */
export async function backUp(options: BackupOptions, write: (bytes: Buffer) => Promise<void>): Promise<BackupReport> {
  const snapshot = await openSnapshot(options.location, options.snapshot ?? true);
  try {
    const now = Date.now();
    const header = snapshot && (await headerIn(snapshot));
    if (!snapshot || !header) {
      throw new DomainError(
        'misconfigured',
        'There is no data here. Set MONGODB_URI or EDGEAI_DATA_DIR as for the server.',
      );
    }
    const { masterKey } = await unlockWith(options, header.masterKey);
    const fileKey = randomBytes(32);
    const head: Head = {
      createdAt: new Date(now).toISOString(),
      storeFormat: header.format,
      masterKey: header.masterKey,
      fileKey: masterKey.wrap(KEY_OWNER, fileKey).toString('base64'),
    };
    const headBytes = Buffer.from(JSON.stringify(head));
    await write(Buffer.concat([Buffer.from(`${SIGNATURE}${VERSION}\n`), framed(headBytes, sha256(headBytes))]));

    let totalRows = 0;
    for (const table of await snapshot.tables()) totalRows += await snapshot.count(table);
    const frames = new FrameSeal(fileKey, sha256(headBytes));
    const report = { createdAt: head.createdAt, users: 0, rows: 0 };
    const content = createHash('sha256');
    for await (const batch of batchesOf(snapshot, now)) {
      const encoded = encodeBatch(batch);
      if (!snapshot.isFrozen) content.update(encoded);
      await write(framed(frames.seal(encoded)));
      tally(report, batch);
      options.onProgress?.(report.rows, totalRows);
    }
    if (!snapshot.isFrozen && !(await isUnchanged(snapshot, now, content.digest(), header.version))) {
      const advice = 'Stop the services while it runs, or make MongoDB a replica set, which has snapshots.';
      throw new DomainError('conflict', `The data changed during the backup, so none was made. ${advice}`);
    }
    await write(framed(frames.seal(Buffer.alloc(0))));
    return report;
  } finally {
    await snapshot?.close();
  }
}
