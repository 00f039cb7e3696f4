import { isFault } from '../text/line-fault';
import type { TextLine } from '../text/text-lines';
import { type CsvRecord, csvRecords } from './csv-records';
import type { Header } from './layout';
import { columnKey } from './row';

const SEPARATORS = [',', ';', '\t', '|'];
/** How far down the header may be. */
const RECORDS_TRIED = 12;

type FoundHeader = Header & { line: number };

interface Candidate extends FoundHeader {
  /** How many of the columns that are asked for it names. */
  matches: number;
  /** Whether it has several names, and the next record has as many cells. */
  isRegular: boolean;
}

/** A spreadsheet pads rows to the widest, so unnamed columns at the end are dropped unless a row below fills them. */
function columnsOf(cells: string[], below: CsvRecord[]): string[] {
  const rows = [cells, ...below.map((record) => record.cells).filter(({ length }) => length === cells.length)];
  const width = Math.max(...rows.map((row) => row.findLastIndex(Boolean) + 1));
  return cells.slice(0, width).map((name, at) => name.trim() || `column ${at + 1}`);
}

async function candidatesFor(separator: string, head: TextLine[], keys: Set<string>): Promise<Candidate[]> {
  const records: CsvRecord[] = [];
  for await (const record of csvRecords(head, separator)) if (!isFault(record)) records.push(record);
  return records.slice(0, RECORDS_TRIED + 1).map(({ line, cells }, at) => ({
    separator: cells.length > 1 ? separator : null,
    line,
    columns: columnsOf(cells, records.slice(at + 1)),
    matches: new Set(cells.map(columnKey).filter((key) => keys.has(key))).size,
    isRegular: cells.filter(Boolean).length > 1 && records[at + 1]?.cells.length === cells.length,
  }));
}

/**
 * The header is the row that names the most of the columns asked for, which settles the separator and passes over
 * titles. Where none does, this is the likeliest row, so that an error can say which columns there are.
 */
export async function findHeader(head: TextLine[], needed: readonly string[]): Promise<FoundHeader | undefined> {
  const declared = /^"?sep=(.)"?\s*$/i.exec(head[0]?.text ?? '')?.[1];
  const [separators, lines] =
    declared === undefined || declared === '"' ? [SEPARATORS, head] : [[declared], head.slice(1)];
  const keys = new Set(needed.map(columnKey));
  const candidates = await Promise.all(separators.map((separator) => candidatesFor(separator, lines, keys)));
  const [best] = candidates
    .flat()
    .sort(
      (one, other) =>
        other.matches - one.matches ||
        Number(other.isRegular) - Number(one.isRegular) ||
        one.line - other.line ||
        other.columns.length - one.columns.length,
    );
  return best && { separator: best.separator, line: best.line, columns: best.columns };
}
