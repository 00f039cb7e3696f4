import type { Fault } from '../engine/batch';
import { jsonLines } from '../text/json-lines';
import { isFault, lineFault } from '../text/line-fault';
import { type TextLine, textLines } from '../text/text-lines';
import { csvRecords } from './csv-records';
import { FENCE, type Header, type Layout } from './layout';
import { type Row, valueIn } from './row';

type Lines = AsyncIterable<TextLine | Fault>;

async function* tableLines(pieces: AsyncIterable<Buffer>, { encoding, firstLine, isFenced }: Layout): Lines {
  for await (const entry of textLines(pieces, encoding)) {
    if (isFault(entry) || (entry.line >= firstLine && !(isFenced && FENCE.test(entry.text)))) yield entry;
  }
}

async function* csvRows(lines: Lines, { separator, columns }: Header): AsyncGenerator<Row | Fault> {
  let header: string | undefined;
  for await (const record of csvRecords(lines, separator)) {
    if (isFault(record)) {
      yield record;
      continue;
    }
    const { line, cells } = record;
    // Files that were joined repeat their header. With one column, that could as well be a value.
    const joined = cells.join('\n');
    const isHeader = header === undefined || (columns.length > 1 && joined === header);
    header ??= joined;
    if (isHeader) continue;
    yield cells.slice(columns.length).some((cell) => cell !== '')
      ? lineFault(
          line,
          'invalid_csv',
          `It has more cells than the header's ${columns.length}. Put a cell that holds the separator in quotes.`,
        )
      : { line, cells: columns.map((name, at) => [name, cells[at] ?? '']) };
  }
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);
}

async function* jsonRows(lines: Lines, needed: readonly string[]): AsyncGenerator<Row | Fault> {
  for await (const entry of jsonLines(lines)) {
    if (isFault(entry)) {
      yield entry;
      continue;
    }
    const row: Row = {
      line: entry.line,
      cells: Object.entries(entry.value).map(([name, value]) => [name, textOf(value)]),
    };
    const missing = needed.find((name) => valueIn(row, name) === undefined);
    yield missing === undefined ? row : lineFault(row.line, 'missing_column', `It has no "${missing}".`, missing);
  }
}

export function readRows(
  pieces: AsyncIterable<Buffer>,
  layout: Layout,
  needed: readonly string[],
): AsyncGenerator<Row | Fault> {
  const lines = tableLines(pieces, layout);
  return layout.csv ? csvRows(lines, layout.csv) : jsonRows(lines, needed);
}
