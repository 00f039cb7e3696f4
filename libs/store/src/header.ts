import type { MasterKeyRecord } from '@edgeai/crypto';
import { DomainError } from '@edgeai/errors';
import { z } from 'zod';
import type { Driver, Row, Table } from './driver';

export const HEADER_TABLE = 'header';
const table: Table = { name: HEADER_TABLE, keys: [], indexes: [] };

/** Only this member is the same in every format, so it is read before the rest. */
const formatSchema = z.object({ format: z.int() });

export const masterKeySchema = z.object({
  salt: z.string(),
  check: z.string(),
  retired: z.array(z.string()).optional(),
});

const headerSchema = formatSchema.extend({
  masterKey: masterKeySchema,
  /** Set while a process migrates, and pushed forward for as long as it lives. */
  migratingUntil: z.number().optional(),
  /** New with each restore, so that what was derived from the store before it can be told apart. */
  restoreId: z.string().optional(),
});

export type Header = z.infer<typeof headerSchema> & { version: number };

export function rowOf({ version, ...header }: Header): Row {
  return { userId: '', id: 'header', version, keys: {}, plain: JSON.stringify(header), sealed: Buffer.alloc(0) };
}

/** Stands in for the header while a restore exchanges the tables, so that half a store is never opened. */
export const UNFINISHED_RESTORE: Row = {
  userId: '',
  id: 'header',
  version: 1,
  keys: {},
  plain: '"restoring"',
  sealed: Buffer.alloc(0),
};

export function requireFormat(format: number, newestFormat: number): void {
  if (format <= newestFormat) return;
  throw new DomainError(
    'misconfigured',
    `The data is in format ${format}, and this version of EdgeAI reads up to format ${newestFormat}. ` +
      'Upgrade EdgeAI. Nothing was changed.',
  );
}

export function headerOf({ plain = '', version }: Row, newestFormat: number): Header {
  if (plain === UNFINISHED_RESTORE.plain) {
    throw new DomainError(
      'misconfigured',
      'A restore of this store has not finished. Run edgeai restore --force again.',
    );
  }
  const content: unknown = JSON.parse(plain);
  requireFormat(formatSchema.parse(content).format, newestFormat);
  return { ...headerSchema.parse(content), version };
}

/** The one row that describes the store itself: its format and how to check the master key. */
export class HeaderRow {
  constructor(
    private readonly driver: Driver,
    private readonly newestFormat: number,
  ) {}

  ensure(): Promise<void> {
    return this.driver.ensure(table);
  }

  async read(): Promise<Header | undefined> {
    const row = await this.driver.get(table, '', 'header');
    return row && headerOf(row, this.newestFormat);
  }

  /** For a process that is running, and goes on while a newer version migrates the store during an upgrade. */
  async masterKey(): Promise<MasterKeyRecord> {
    const row = await this.driver.get(table, '', 'header');
    if (!row) {
      throw new DomainError('backend_unavailable', 'The store was emptied while EdgeAI ran. Restore it, or restart.');
    }
    return headerSchema.pick({ masterKey: true }).parse(JSON.parse(row.plain ?? '')).masterKey;
  }

  /** False when another process created the store first. */
  create(header: Omit<Header, 'version'>): Promise<boolean> {
    return this.driver.insert(table, rowOf({ ...header, version: 1 }));
  }

  /** Undefined when another process changed the header first. */
  async change(current: Header, changes: Partial<Header>): Promise<Header | undefined> {
    const next = { ...current, ...changes, version: current.version + 1 };
    return (await this.driver.replace(table, rowOf(next), current.version)) === 'replaced' ? next : undefined;
  }
}
