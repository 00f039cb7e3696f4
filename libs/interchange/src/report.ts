import { DomainError, hasCode } from '@edgeai/errors';
import { excerpt } from '@edgeai/schemas';
import { z } from 'zod';

const MAX_REMARKS = 1000;
const MAX_PREVIEWS = 50;
const MAX_RECORDS = 250_000;

const remarkSchema = z.object({ where: z.string(), reason: z.string() });
const previewSchema = z.object({
  where: z.string(),
  outcome: z.enum(['created', 'updated', 'unchanged']),
  record: z.record(z.string(), z.unknown()),
});
type Preview = z.infer<typeof previewSchema>;

export const importResultSchema = z
  .object({
    format: z.enum(['vcard', 'csv', 'icalendar']),
    encoding: z.string(),
    created: z.int(),
    updated: z.int(),
    unchanged: z.int(),
    skipped: z.array(remarkSchema).describe('What was left out.'),
    warnings: z.array(remarkSchema).describe('What was imported, but on an assumption or in another form.'),
    preview: z.array(previewSchema).optional().describe(`With dryRun, the first ${MAX_PREVIEWS} records.`),
  })
  .meta({ id: 'ImportResult' });
export type ImportResult = z.infer<typeof importResultSchema>;

/** Refuses the whole file. */
export function unreadableFile(reason: string): DomainError {
  return new DomainError('unreadable_file', reason);
}

/** Refuses one record. */
export function badRecord(reason: string): DomainError {
  return new DomainError('invalid_request', reason);
}

export function quoted(value: string): string {
  return `"${excerpt(value.slice(0, 200), 60)}"`;
}

class Remarks {
  private readonly listed: { line: number; reason: string }[] = [];
  private total = 0;

  add(line: number, reason: string): void {
    if (++this.total <= MAX_REMARKS) this.listed.push({ line, reason });
  }

  list(): ImportResult['skipped'] {
    const more = this.total - this.listed.length;
    return [
      ...this.listed
        .sort((one, other) => one.line - other.line)
        .map(({ line, reason }) => ({ where: `line ${line}`, reason })),
      ...(more > 0 ? [{ where: 'elsewhere', reason: `${more} more are not listed.` }] : []),
    ];
  }
}

/** What one import did. Its size does not grow with the file's. */
export class Report {
  readonly skipped = new Remarks();
  readonly warnings = new Remarks();
  private readonly counts = { created: 0, updated: 0, unchanged: 0 };
  private readonly previews: Preview[] = [];
  private records = 0;

  constructor(readonly dryRun: boolean) {}

  /** Readers call this for each record. A file is read whole before anything is written, so a refusal leaves no part. */
  admit(): void {
    if (++this.records <= MAX_RECORDS) return;
    const limit = MAX_RECORDS.toLocaleString('en');
    throw new DomainError('payload_too_large', `The file has more than ${limit} records. Split it.`);
  }

  count(line: number, outcome: Preview['outcome'], record?: Preview['record']): void {
    this.counts[outcome]++;
    if (record && this.previews.length < MAX_PREVIEWS) this.previews.push({ where: `line ${line}`, outcome, record });
  }

  /** Lists a fault of one record, and throws any other error on. */
  skip(line: number, error: unknown): void {
    if (!hasCode(error, 'invalid_request', 'not_found')) throw error;
    this.skipped.add(line, error.message);
  }

  attempt<Result>(line: number, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      this.skip(line, error);
      return undefined;
    }
  }

  result(file: Pick<ImportResult, 'format' | 'encoding'>): ImportResult {
    if (this.records === 0) this.warnings.add(1, 'The file has no records.');
    const remarks = { skipped: this.skipped.list(), warnings: this.warnings.list() };
    return { ...file, ...this.counts, ...remarks, preview: this.dryRun ? this.previews : undefined };
  }
}
