import { DomainError } from '@edgeai/errors';
import { excerpt, invalidRequest } from '@edgeai/schemas';
import type { NeededColumn } from '../runs/columns-needed';
import { jsonLines } from '../text/json-lines';
import { isFault } from '../text/line-fault';
import { type TextLine, textLines } from '../text/text-lines';
import { findEncoding } from './find-encoding';
import { findHeader } from './find-header';
import { FENCE, type Layout } from './layout';
import { columnKey } from './row';

const HEAD = { lines: 200, characters: 256 * 1024 };
const MAX_TITLE_LINES = 3;
const MAX_COLUMNS = 1000;

function unreadable(message: string): DomainError {
  return new DomainError('unreadable_file', message);
}

/** From the first line that is not blank. */
async function headOf(pieces: AsyncIterable<Buffer>, encoding: string): Promise<TextLine[]> {
  const head: TextLine[] = [];
  let characters = 0;
  for await (const entry of textLines(pieces, encoding)) {
    if (isFault(entry)) throw unreadable(entry.message);
    if (head.length > 0 || /\S/.test(entry.text)) head.push(entry);
    characters += entry.text.length;
    if (head.length >= HEAD.lines || characters >= HEAD.characters) break;
  }
  return head;
}

async function keysOf(line: TextLine): Promise<string[]> {
  for await (const entry of jsonLines([line])) {
    if (isFault(entry)) throw unreadable(entry.message);
    return Object.keys(entry.value);
  }
  return [];
}

function requireColumns(columns: string[], needed: readonly NeededColumn[]): void {
  if (columns.length > MAX_COLUMNS) throw unreadable(`The file has more than ${MAX_COLUMNS} columns.`);
  const listed = excerpt(columns.map((name) => `"${name}"`).join(', '), 200);
  const keys = columns.map(columnKey);
  for (const { name, field } of needed) {
    const key = columnKey(name);
    const count = columns.filter((column) => column === name).length || keys.filter((each) => each === key).length;
    if (count === 0) throw invalidRequest({ field, message: `the file has no column "${name}". It has ${listed}.` });
    if (count > 1)
      throw invalidRequest({ field, message: `the file has ${count} columns "${name}". Rename the others.` });
  }
}

/** So that no column is lost from an export. */
function distinct(columns: string[]): string[] {
  return columns.map((name, at) => (columns.indexOf(name) === at ? name : `${name} (${at + 1})`));
}

/** Works out how to read a CSV or JSONL file, and makes sure that it has the columns that are needed. */
export async function findLayout(
  read: () => AsyncIterable<Buffer>,
  needed: readonly NeededColumn[],
  chosenEncoding: string | undefined,
): Promise<{ layout: Layout; columns: string[]; warnings: string[] }> {
  const { encoding, warning } = await findEncoding(read, chosenEncoding);
  const warnings = warning === undefined ? [] : [warning];
  const head = await headOf(read(), encoding);
  const names = needed.map(({ name }) => name);
  const header = await findHeader(head, names);
  const isFenced = FENCE.test(head[0]?.text ?? '');
  const opening = head.slice(0, MAX_TITLE_LINES + 1).find(({ text }) => /^\s*(\{|\[\s*(\{|$))/.test(text));
  // A column of a CSV file may hold JSON, under a header that is then no title.
  const hasHeader = header !== undefined && header.line < (opening?.line ?? Infinity);
  if (opening && !(hasHeader && names.every((name) => header.columns.map(columnKey).includes(columnKey(name))))) {
    if (opening.text.trimStart().startsWith('[')) {
      throw unreadable('The file is a JSON array. Put one object on each line, as jq -c ".[]" does.');
    }
    const columns = await keysOf(opening);
    requireColumns(columns, needed);
    return { layout: { encoding, firstLine: opening.line, isFenced }, columns, warnings };
  }
  if (!header) throw unreadable('The file has no row that names its columns.');
  requireColumns(header.columns, needed);
  const csv = { separator: header.separator, columns: distinct(header.columns) };
  return { layout: { encoding, firstLine: header.line, isFenced, csv }, columns: csv.columns, warnings };
}
