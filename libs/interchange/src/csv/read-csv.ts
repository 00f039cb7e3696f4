import { type Contact, contactOf } from '../contacts/contact';
import { provenOrder } from '../contacts/read-date';
import type { DateOrder } from '../import-options';
import { Pacer } from '../pacer';
import { quoted, type Report } from '../report';
import { csvRows } from './csv-rows';
import type { Header } from './find-header';
import { rowReader } from './row-reader';

/** One program wrote the file, so a single 25/12 settles every date in it, unless another date contradicts it. */
async function orderOfFile(text: string, { separator, cells }: Header): Promise<DateOrder | undefined> {
  const columns = cells.flatMap((header, at) =>
    /birth|born|dob|bday|date|anniv|contact|geburt|naiss|cumple|fecha/i.test(header) ? at : [],
  );
  if (columns.length === 0) return undefined;
  const [orders, pacer] = [new Set<DateOrder>(), new Pacer()];
  for (const row of csvRows(text, separator)) {
    if (pacer.due) await pacer.rest();
    if ('cells' in row)
      for (const order of columns.flatMap((at) => provenOrder(row.cells[at] ?? '') ?? [])) orders.add(order);
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

function shapeFault(cells: string[], header: Header): string | undefined {
  const width = header.cells.length;
  const stray = cells.slice(width).find(Boolean);
  if (stray !== undefined) {
    return `The row has more cells than the header's ${width}, such as ${quoted(stray)}. Put quotes around a value that holds the separator.`;
  }
  const [only = ''] = cells;
  if (/^((grand |sub)?totals?|summe?):?$/i.test(only) && !cells.some((cell) => cell.includes('@'))) {
    return 'The row is a total and not a contact.';
  }
  const isRemark = cells.length === 1 && (width > 2 || /^#|:/.test(only));
  return isRemark && width > 1 ? `The row has one cell, ${quoted(only)}, where the header has ${width}.` : undefined;
}

export async function* readCsv(
  text: string,
  header: Header,
  chosen: DateOrder | undefined,
  report: Report,
): AsyncGenerator<Contact> {
  const order = chosen ?? (await orderOfFile(text, header));
  const [read, pacer] = [rowReader(header), new Pacer()];
  for (const row of csvRows(text, header.separator)) {
    if (pacer.due) await pacer.rest();
    const { line } = row;
    if (line <= header.line) {
      if (line < header.line && 'cells' in row && row.cells.some((cell) => /^[^\s@]+@\S+$/.test(cell.slice(0, 320)))) {
        report.skipped.add(line, `The row is above the header, which is on line ${header.line}.`);
      }
      continue;
    }
    if (
      'cells' in row &&
      (!row.cells.some((cell) => /[^\s`=_-]/.test(cell)) || header.cells.every((cell, at) => cell === row.cells[at]))
    )
      continue;
    report.admit();
    const fault = 'cells' in row ? shapeFault(row.cells, header) : row.fault;
    if (fault !== undefined) report.skipped.add(line, fault);
    else if ('cells' in row) {
      const contact = report.attempt(line, () => contactOf(read(row.cells), line, order, report));
      if (contact) yield contact;
    }
  }
}
