import { SYSTEM_USER } from '@edgeai/schemas';
import { type Secrets, unlockWith } from '@edgeai/crypto';
import { type Header, HEADER_TABLE, headerOf } from '../header';
import { formatAfter, migrations } from '../migrations';
import { KEY_TABLE } from '../stored-keys';
import { type Location, openSnapshot, type Snapshot } from './whole-store';

export interface StoreFacts {
  format: number;
  newestFormat: number;
  hasUsers: boolean;
  /** Whether it was `previousEncryptionKey` that opened it. */
  byPrevious: boolean;
}

export async function headerIn(snapshot: Snapshot): Promise<Header | undefined> {
  if (!(await snapshot.tables()).includes(HEADER_TABLE)) return undefined;
  for await (const row of snapshot.rows(HEADER_TABLE)) return headerOf(row, formatAfter(migrations));
  return undefined;
}

async function hasUsersIn(snapshot: Snapshot): Promise<boolean> {
  if (!(await snapshot.tables()).includes(KEY_TABLE)) return false;
  for await (const { userId } of snapshot.rows(KEY_TABLE)) if (userId !== SYSTEM_USER) return true;
  return false;
}

/** Reads a store without creating, migrating or sweeping it, and checks the keys if given. Undefined if there is none. */
export async function inspectStore(location: Location, secrets?: Secrets): Promise<StoreFacts | undefined> {
  const snapshot = await openSnapshot(location, false);
  try {
    const header = snapshot && (await headerIn(snapshot));
    if (!snapshot || !header) return undefined;
    const byPrevious = secrets !== undefined && (await unlockWith(secrets, header.masterKey)).byPrevious;
    const hasUsers = await hasUsersIn(snapshot);
    return { format: header.format, newestFormat: formatAfter(migrations), hasUsers, byPrevious };
  } finally {
    await snapshot?.close();
  }
}
