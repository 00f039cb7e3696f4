import type { UserId } from '@edgeai/schemas';
import type { Results } from '../engine/results';

/** What one model made of one row. */
export interface RowResult {
  /** Where the row begins in the file. */
  line: number;
  input: [column: string, value: string][];
  model: string;
  /** Absent when the row failed. */
  output?: string;
  finishReason?: string;
  exactMatch?: number;
  tokenF1?: number;
  similarity?: number;
  latencyMs?: number;
  promptTokens?: number;
  completionTokens?: number;
  /** Why there is no output, or else why there is no similarity. */
  error?: string;
}

export async function* rowResults(results: Results, userId: UserId, id: string): AsyncGenerator<RowResult> {
  for await (const text of results.texts(userId, id)) yield JSON.parse(text) as RowResult;
}
