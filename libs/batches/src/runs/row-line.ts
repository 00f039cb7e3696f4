import { DomainError, failureOf } from '@edgeai/errors';
import { type ChatCompletionBody, chatCompletionBodySchema } from '@edgeai/openai';
import { parseInput } from '@edgeai/schemas';
import type { Endpoints } from '../endpoints';
import type { Result } from '../engine/results';
import { EXPIRED, type Line, type Persist } from '../engine/work';
import { type Row, valueIn } from '../tables/row';
import { rounded } from './rounded';
import type { RowResult } from './row-result';
import type { RunSpec } from './run-schemas';
import { similarityOf } from './similarity-of';
import { fillTemplate, variablesOf } from './template';
import { textScores } from './text-scores';

/** One row for one model. */
export class RowLine implements Line {
  readonly bytes: number;
  readonly alone: boolean;
  private readonly isTimed: boolean;

  /** `place` counts from 0. The first row loads the model, so it is not timed. */
  constructor(
    private readonly row: Row,
    place: number,
    private readonly model: string,
    private readonly spec: RunSpec,
    private readonly endpoints: Endpoints,
  ) {
    this.bytes = row.cells.reduce((sum, [, value]) => sum + value.length, 0);
    this.alone = place <= spec.timedRows;
    this.isTimed = this.alone && place > 0;
  }

  async answer(persist: Persist): Promise<Result> {
    const body = this.body();
    let began = 0;
    const { choices, usage } = await persist((call) => {
      began = performance.now();
      return this.endpoints.completions.create(body, call);
    });
    const latencyMs = this.isTimed ? rounded(performance.now() - began, 1) : undefined;
    const output = choices[0]?.message.content ?? '';
    const tokens = { promptTokens: usage.prompt_tokens, completionTokens: usage.completion_tokens };
    const scores = await this.scores(output, persist);
    return this.result({ output, finishReason: choices[0]?.finish_reason, ...scores, latencyMs, ...tokens });
  }

  failure(error: unknown): Result {
    return this.result({ error: failureOf(error).message });
  }

  expiry(): Result {
    return this.result({ error: EXPIRED.message });
  }

  private body(): ChatCompletionBody {
    const { template, system, maxTokens, temperature } = this.spec;
    const filled = (text: string): string => fillTemplate(text, (column) => valueIn(this.row, column) ?? '');
    if (!variablesOf(template + (system ?? '')).some((column) => valueIn(this.row, column)?.trim())) {
      throw new DomainError('invalid_request', 'The row has no value in any column of the template.');
    }
    const content = filled(template);
    const messages = [...(system ? [{ role: 'system', content: filled(system) }] : []), { role: 'user', content }];
    return parseInput(
      chatCompletionBodySchema,
      { model: this.model, messages, max_tokens: maxTokens, temperature },
      'row',
    );
  }

  private async scores(output: string, persist: Persist): Promise<Partial<RowResult>> {
    const { reference: column, embeddingModel: model } = this.spec;
    const reference = column && valueIn(this.row, column);
    if (!reference) return {};
    const { exactMatch, tokenF1 } = textScores(output, reference);
    const scores = { exactMatch, tokenF1: rounded(tokenF1, 4) };
    if (model === undefined) return scores;
    try {
      const similarity = await persist((call) =>
        similarityOf([output, reference], model, this.endpoints.embeddings, call),
      );
      return { ...scores, similarity: rounded(similarity, 4) };
    } catch (error) {
      // The answer is worth keeping without this score.
      if (!(error instanceof DomainError)) throw error;
      return { ...scores, error: `No similarity from ${model}: ${error.message}` };
    }
  }

  private result(found: Partial<RowResult>): Result {
    const result: RowResult = { line: this.row.line, input: this.row.cells, model: this.model, ...found };
    return { failed: result.output === undefined, text: JSON.stringify(result) };
  }
}
