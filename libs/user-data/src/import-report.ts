import { z } from 'zod';

const LISTED_SKIPS = 100;

const counts = {
  created: z.int(),
  existing: z.int().describe('Records that the caller has already. They are left as they are.'),
};

export const accountImportResultSchema = z
  .object({
    ...counts,
    skippedCount: z.int(),
    skipped: z.array(z.object({ where: z.string(), reason: z.string() })).describe(`The first ${LISTED_SKIPS}.`),
    parts: z.array(z.object({ name: z.string(), ...counts, skipped: z.int() })).describe('Those that had any record.'),
  })
  .meta({ id: 'AccountImportResult' });
export type AccountImportResult = z.infer<typeof accountImportResultSchema>;

export class ImportReport {
  readonly result: AccountImportResult = { created: 0, existing: 0, skippedCount: 0, skipped: [], parts: [] };

  count(name: string, outcome: 'created' | 'existing'): void {
    this.result[outcome]++;
    this.part(name)[outcome]++;
  }

  skip(where: string, reason: string, name?: string): void {
    if (++this.result.skippedCount <= LISTED_SKIPS) this.result.skipped.push({ where, reason });
    if (name !== undefined) this.part(name).skipped++;
  }

  private part(name: string): AccountImportResult['parts'][number] {
    const known = this.result.parts.find((part) => part.name === name);
    const part = known ?? { name, created: 0, existing: 0, skipped: 0 };
    if (!known) this.result.parts.push(part);
    return part;
  }
}
