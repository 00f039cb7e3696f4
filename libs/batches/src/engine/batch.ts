import { z } from 'zod';
import type { FileRef } from '../files/stored-files';
import type { RequestSpec } from '../requests/batch-schemas';
import type { ModelReport, RunSpec } from '../runs/run-schemas';

const verdictSchema = z.enum(['completed', 'failed', 'expired', 'cancelled']);
export const statusSchema = z.enum(['validating', 'in_progress', 'finalizing', 'cancelling', ...verdictSchema.options]);
export type Status = z.infer<typeof statusSchema>;

/** What is wrong with a file. */
export const faultSchema = z.object({
  code: z.string(),
  message: z.string(),
  line: z.int().nullable(),
  param: z.string().nullable(),
});
export type Fault = z.infer<typeof faultSchema>;

export const countsSchema = z.object({ total: z.int(), completed: z.int(), failed: z.int() });
export type Counts = z.infer<typeof countsSchema>;

export interface Outcome extends Omit<Counts, 'total'> {
  outputFile?: FileRef;
  errorFile?: FileRef;
  models?: ModelReport[];
}

export type Spec = RequestSpec | RunSpec;

export interface Batch<Kind extends Spec = Spec> {
  id: string;
  spec: Kind;
  input: FileRef;
  requestId: string;
  expiresAt: number;
  status: Status;
  /** When each status was reached. */
  reached: Partial<Record<Status, number>>;
  /** Zero until the file has been checked. */
  total: number;
  /** The status it will end with. The first verdict stands, and no line starts after it. */
  verdict?: z.infer<typeof verdictSchema>;
  faults?: Fault[];
  /** Set once, by whichever worker first gets that far. */
  outcome?: Outcome;
  /** The newest shift. An older one leaves when it sees this, which saves work but is not needed to be right. */
  shift?: string;
  /** Why its lines are being tried again. */
  holdUp?: string;
  /** Hidden from its owner, and on its way out. */
  isDeleted?: boolean;
}

export function hasEnded({ status, verdict }: Batch): boolean {
  return status === verdict;
}

export function withStatus<Kind extends Spec>(batch: Batch<Kind>, status: Status): Batch<Kind> {
  return { ...batch, status, reached: { ...batch.reached, [status]: Date.now() }, holdUp: undefined };
}
