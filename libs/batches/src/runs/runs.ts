import type { Settings } from '@edgeai/config';
import { type Caller, type Download, invalidRequest, mapPage, type Page, type PageQuery } from '@edgeai/schemas';
import { parseInput, type UserId } from '@edgeai/schemas';
import { hasEnded } from '../engine/batch';
import { BatchDesk, type Counted } from '../engine/batch-desk';
import type { BatchQueue } from '../engine/batch-queue';
import { eraseRun } from '../engine/erase-run';
import type { FormReader } from '../files/form-reader';
import { receiveUpload } from '../files/receive-upload';
import { timeOf } from '../ordered-id';
import type { Shelves } from '../shelves';
import { findLayout } from '../tables/find-layout';
import { columnsNeeded } from './columns-needed';
import { asCsv, asJsonLines } from './export-results';
import { type RowResult, rowResults } from './row-result';
import { type ExportQuery, type Run, runFormSchema, type RunSpec } from './run-schemas';
import { variablesOf } from './template';

function runOf(batch: Counted<RunSpec>): Run {
  const { id, status, counts, spec } = batch;
  const endedAt = hasEnded(batch) ? batch.reached[status] : undefined;
  return {
    id,
    status,
    fileName: spec.fileName,
    template: spec.template,
    models: spec.models,
    reference: spec.reference ?? null,
    counts,
    comparison: batch.outcome?.models ?? null,
    errors: batch.faults ?? [],
    warnings: spec.warnings,
    holdUp: batch.holdUp ?? null,
    createdAt: new Date(timeOf(id)).toISOString(),
    expiresAt: new Date(batch.expiresAt).toISOString(),
    endedAt: endedAt === undefined ? null : new Date(endedAt).toISOString(),
  };
}

/** Bulk runs: a table and a prompt template over one or more models. */
export class Runs {
  private readonly desk: BatchDesk<RunSpec>;

  constructor(
    private readonly shelves: Shelves,
    queue: BatchQueue,
    private readonly settings: Pick<Settings, 'EDGEAI_MODEL' | 'EDGEAI_EMBEDDING_MODEL' | 'EDGEAI_REPLY_TOKENS'>,
  ) {
    this.desk = new BatchDesk('run', shelves, queue);
  }

  /** The options and the header are checked here, and the rows by the worker. */
  create(caller: Caller, readForm: FormReader): Promise<Run> {
    const { files } = this.shelves;
    const { EDGEAI_MODEL, EDGEAI_EMBEDDING_MODEL, EDGEAI_REPLY_TOKENS } = this.settings;
    return receiveUpload(files, caller.userId, readForm, async (file, fields) => {
      const { hours, encoding, ...form } = parseInput(runFormSchema, fields, 'form');
      if (variablesOf(form.template + (form.system ?? '')).length === 0) {
        throw invalidRequest({ field: 'template', message: 'must name a column in double braces, as in {{question}}' });
      }
      const { layout, warnings } = await findLayout(
        () => files.read(caller.userId, file),
        columnsNeeded(form),
        encoding,
      );
      const embedder = (form.embeddingModel ?? EDGEAI_EMBEDDING_MODEL).replace(/^ollama:/, '');
      if (form.reference && !form.embeddingModel && embedder === 'none') {
        warnings.push('Similarity is not scored, as no embedding model is set or named.');
      }
      const spec: RunSpec = {
        ...form,
        kind: 'run',
        fileName: file.name,
        layout,
        warnings,
        models: form.models ?? [EDGEAI_MODEL],
        maxTokens: form.maxTokens ?? EDGEAI_REPLY_TOKENS,
        embeddingModel: embedder === 'none' ? undefined : embedder,
      };
      return runOf(await this.desk.accept(caller, spec, file, hours));
    });
  }

  async get(userId: UserId, id: string): Promise<Run> {
    return runOf(await this.desk.get(userId, id));
  }

  async list(userId: UserId, page: PageQuery): Promise<Page<Run>> {
    return mapPage(await this.desk.list(userId, page), runOf);
  }

  async cancel(userId: UserId, id: string): Promise<Run> {
    return runOf(await this.desk.cancel(userId, id));
  }

  async delete(userId: UserId, id: string): Promise<void> {
    const run = await this.desk.get(userId, id);
    await this.shelves.ledger.change(userId, id, (current) => ({
      ...current,
      verdict: current.verdict ?? 'cancelled',
      isDeleted: true,
    }));
    await eraseRun(this.shelves, userId, run);
  }

  /** The results so far. */
  async export(userId: UserId, id: string, { format }: ExportQuery): Promise<Download> {
    await this.desk.get(userId, id);
    const results = (): AsyncIterable<RowResult> => rowResults(this.shelves.results, userId, id);
    const fileName = `${id}.${format}`;
    return format === 'csv'
      ? { fileName, mediaType: 'text/csv; charset=utf-8', pieces: asCsv(results) }
      : { fileName, mediaType: 'application/x-ndjson', pieces: asJsonLines(results()) };
  }
}
