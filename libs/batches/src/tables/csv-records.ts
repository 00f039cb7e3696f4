import { CsvError, parse } from 'csv-parse/sync';
import type { Fault } from '../engine/batch';
import { isFault, lineFault } from '../text/line-fault';
import type { TextLine } from '../text/text-lines';

const MAX_RECORD_CHARACTERS = 1_000_000;
const NO_SEPARATOR = '\x1f';

export interface CsvRecord {
  line: number;
  cells: string[];
}

/** Undefined when the quotes do not add up. Only space inside quotes is kept at the ends of a cell. */
function cellsOf(text: string, delimiter: string, isLenient: boolean): string[] | undefined {
  if (!text.includes('"')) return text.split(delimiter).map((cell) => cell.trim());
  const options = { delimiter, record_delimiter: '\n', ltrim: true };
  for (const leniency of isLenient ? [{ rtrim: true }, { relax_quotes: true }] : [{ rtrim: true }]) {
    try {
      const [cells = [], ...more] = parse(text, { ...options, ...leniency });
      if (more.length === 0) return leniency.rtrim ? cells : cells.map((cell) => cell.trim());
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
    }
  }
  return undefined;
}

function unclosed(line: number): Fault {
  return lineFault(line, 'invalid_csv', 'A quote is not closed. Inside a quoted cell, write a quote as two.');
}

/**
 * Records that are not blank, each with the line it begins on. A stray quote within a line is text. Over several
 * lines the rules are strict, as a stray quote could otherwise swallow the rows that follow it.
 */
export async function* csvRecords(
  lines: AsyncIterable<TextLine | Fault> | Iterable<TextLine | Fault>,
  separator: string | null,
): AsyncGenerator<CsvRecord | Fault> {
  let open: (TextLine & { quotes: number }) | undefined;
  for await (const entry of lines) {
    if (isFault(entry)) {
      yield entry;
      continue;
    }
    const line = open?.line ?? entry.line;
    const text = open ? `${open.text}\n${entry.text}` : entry.text;
    if (text.length > MAX_RECORD_CHARACTERS) {
      yield lineFault(line, 'line_too_long', 'The row has over a million characters, or a quote is not closed.');
      return;
    }
    const quotes = (open?.quotes ?? 0) + entry.text.split('"').length - 1;
    const mayEnd = !open || quotes % 2 === 0;
    const cells = mayEnd ? cellsOf(text.replaceAll('\0', ''), separator ?? NO_SEPARATOR, !open) : undefined;
    const isBroken = !cells && open !== undefined && mayEnd;
    open = cells || isBroken ? undefined : { line, text, quotes };
    if (isBroken) yield unclosed(line);
    else if (cells?.some((cell) => cell.trim() !== '')) yield { line, cells };
  }
  if (open) yield unclosed(open.line);
}
