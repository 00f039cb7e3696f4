import { stringify } from 'csv-stringify/sync';
import type { RowResult } from './row-result';

const FIELDS = [
  'line',
  'model',
  'output',
  'exactMatch',
  'tokenF1',
  'similarity',
  'latencyMs',
  'promptTokens',
  'completionTokens',
  'finishReason',
  'error',
] as const satisfies (keyof RowResult)[];

/** The rows of a JSONL file can each bring keys of their own. */
const MAX_COLUMNS = 1000;
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
const PLAIN_NUMBER = /^[+-]?\d+([.,]\d+)?$/;

function inert(cell: string | number | undefined): string | number | undefined {
  return typeof cell === 'string' && FORMULA.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : cell;
}

/** Text is always quoted, so that a spreadsheet that splits at semicolons or tabs finds no new cell inside it. */
function csvLine(cells: (string | number | undefined)[]): string {
  return stringify([cells.map(inert)], { record_delimiter: 'windows', quoted_string: true });
}

/** It reads the results twice, first for the names of their columns. */
export async function* asCsv(results: () => AsyncIterable<RowResult>): AsyncGenerator<string> {
  const seen = new Set<string>();
  for await (const { input } of results()) for (const [name] of input) if (seen.size < MAX_COLUMNS) seen.add(name);
  const columns = [...seen];
  const isTaken = (name: string): boolean => FIELDS.some((field) => field.toLowerCase() === name.toLowerCase());
  // Without the mark, Excel reads UTF-8 as a code page.
  yield `\ufeff${csvLine([...columns.map((name) => (isTaken(name) ? `input.${name}` : name)), ...FIELDS])}`;
  for await (const result of results()) {
    const input = new Map(result.input);
    yield csvLine([...columns.map((name) => input.get(name)), ...FIELDS.map((field) => result[field])]);
  }
}

export async function* asJsonLines(results: AsyncIterable<RowResult>): AsyncGenerator<string> {
  for await (const result of results) {
    const fields = Object.fromEntries(FIELDS.map((field) => [field, result[field] ?? null]));
    yield `${JSON.stringify({ input: Object.fromEntries(result.input), ...fields })}\n`;
  }
}
