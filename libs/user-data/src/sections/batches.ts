import { type Batch, batchBodySchema, faultSchema, hasEnded, MAX_FILE_BYTES, modelReportSchema } from '@edgeai/batches';
import { ORDERED_ID, type RowResult, statusSchema, type StoredFile, type StoredResult } from '@edgeai/batches';
import { freeText, parseInput } from '@edgeai/schemas';
import { z } from 'zod';
import { section, skip, timeSchema } from '../section';

const orderedId = z.string().max(50).regex(ORDERED_ID, 'is not the id of a batch, a run or a file');
const count = z.int().min(0);
const fileRef = z.object({ id: orderedId, size: count });

const fileLine = z.object({
  id: orderedId,
  name: freeText(600),
  purpose: z.enum(['batch', 'batch_output']),
  expiresAt: timeSchema.optional(),
  file: z.string(),
});

export const batchFiles = section<StoredFile, z.infer<typeof fileLine>>({
  name: 'batch-files',
  collection: 'batchFiles',
  isBulky: true,
  // The others are drafts, or on their way out.
  exported: ({ listing }, id, { attach, batches, userId }) =>
    listing && { ...listing, file: attach(id, listing.name, () => batches.files.read(userId, listing)) },
  schema: fileLine,
  adopt({ file, ...listing }, { batches, userId, ...importing }) {
    if ((listing.expiresAt ?? Infinity) <= Date.now()) throw skip('It has expired.');
    const limit = listing.purpose === 'batch' ? MAX_FILE_BYTES : Infinity;
    return batches.files.adopt(userId, listing, importing.file(file, limit));
  },
});

const runSpec = z.object({
  kind: z.literal('run'),
  template: z.string(),
  system: z.string().optional(),
  reference: z.string().optional(),
  temperature: z.number(),
  timedRows: count,
  fileName: freeText(600),
  layout: z.object({
    encoding: z.string(),
    firstLine: count,
    isFenced: z.boolean(),
    csv: z.object({ separator: z.string().nullable(), columns: z.array(z.string()) }).optional(),
  }),
  models: z.array(z.string()),
  maxTokens: count,
  embeddingModel: z.string().optional(),
  warnings: z.array(z.string()),
});

export const batches = section<Batch>({
  name: 'batches',
  collection: 'batches',
  exported: ({ shift, ...batch }) => (batch.isDeleted ? undefined : batch),
  schema: z.object({
    id: orderedId,
    spec: z.discriminatedUnion('kind', [runSpec, z.object({ kind: z.literal('requests'), body: batchBodySchema })]),
    input: fileRef,
    requestId: z.string().max(100),
    expiresAt: timeSchema,
    status: statusSchema,
    reached: z.partialRecord(statusSchema, timeSchema),
    total: count,
    verdict: statusSchema.extract(['completed', 'failed', 'expired', 'cancelled']).optional(),
    faults: z.array(faultSchema).optional(),
    outcome: z
      .object({
        completed: count,
        failed: count,
        outputFile: fileRef.optional(),
        errorFile: fileRef.optional(),
        models: z.array(modelReportSchema).optional(),
      })
      .optional(),
  }),
  /** One that had not ended comes back cancelled, or its lines would run again. */
  adopt(batch, { insert }) {
    if (hasEnded(batch)) return insert(batch);
    const reached = { ...batch.reached, cancelled: Date.now() };
    return insert({ ...batch, status: 'cancelled', verdict: 'cancelled', reached, outcome: undefined });
  },
});

const figure = z.number().optional();
const rowResult: z.ZodType<RowResult> = z.object({
  line: count,
  input: z.array(z.tuple([z.string(), z.string()])),
  model: z.string(),
  output: z.string().optional(),
  finishReason: z.string().optional(),
  ...{ exactMatch: figure, tokenF1: figure, similarity: figure },
  ...{ latencyMs: figure, promptTokens: figure, completionTokens: figure },
  error: z.string().optional(),
});

const resultLine = z.object({ batchId: orderedId, line: count, failed: z.boolean(), result: z.looseObject({}) });

export const batchResults = section<StoredResult, z.infer<typeof resultLine>>({
  name: 'batch-results',
  collection: 'batchResults',
  async exported(row, _id, { batches: { results }, userId }) {
    const { content, ...place } = row;
    return { ...place, result: JSON.parse(await results.textOf(userId, row)) as unknown };
  },
  schema: resultLine,
  async adopt({ batchId, line, failed, result }, { batches: { ledger, results }, store, userId }) {
    const batch = await ledger.find(userId, batchId);
    if (!batch) throw skip('Its batch is missing.');
    if (!hasEnded(batch) || (await store.named('batchResults').get(userId, `${batchId}.${line}`))) return false;
    if (batch.spec.kind === 'run') parseInput(rowResult, result, 'result');
    await results.put(userId, batchId, line, { failed, text: JSON.stringify(result) });
    return true;
  },
});
