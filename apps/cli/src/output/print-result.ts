import { aligned } from './aligned';
import { printEither } from './print';

type Row = Record<string, string | number>;

function table(rows: readonly Row[]): string {
  const columns = Object.keys(rows[0] ?? {});
  const cells = rows.map((row) => columns.map((name) => String(row[name])));
  return aligned([columns.map((name) => name.toUpperCase()), ...cells]);
}

/** Prints the result as JSON if that was asked for, and otherwise the rows as a table, followed by the summary. */
export function printResult(options: { json: boolean }, result: unknown, rows: readonly Row[], summary = ''): void {
  printEither(options, result, [table(rows), summary].filter(Boolean).join('\n\n'));
}
