import { z } from 'zod';
import type { Driver, Row, Table } from './driver';

const table: Table = { name: 'header', keys: [], indexes: [] };

/** Only this member is the same in every format, so it is read before the rest. */
const formatSchema = z.object({ format: z.int() });

const headerSchema = formatSchema.extend({
  masterKey: z.object({ salt: z.string(), check: z.string() }),
  /** Set while a process migrates, and pushed forward for as long as it lives. */
  migratingUntil: z.number().optional(),
});

export type Header = z.infer<typeof headerSchema> & { version: number };

function rowOf({ version, ...header }: Header): Row {
  return { userId: '', id: 'header', version, keys: {}, plain: JSON.stringify(header), sealed: Buffer.alloc(0) };
}

/** The one row that describes the store itself: its format and how to check the master key. */
export class HeaderRow {
  constructor(
    private readonly driver: Driver,
    private readonly checkFormat: (format: number) => void,
  ) {}

  ensure(): Promise<void> {
    return this.driver.ensure(table);
  }

  async read(): Promise<Header | undefined> {
    const row = await this.driver.get(table, '', 'header');
    if (!row) return undefined;
    const content: unknown = JSON.parse(row.plain ?? '');
    this.checkFormat(formatSchema.parse(content).format);
    return { ...headerSchema.parse(content), version: row.version };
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
