export type CsvRow = { line: number; cells: string[] } | { line: number; fault: string };

const MAX_CELLS = 1000;
const MAX_CELL_LENGTH = 300_000;

function lineBreaksIn(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

function closingQuote(text: string, opening: number): number {
  let at = text.indexOf('"', opening + 1);
  while (at !== -1 && text[at + 1] === '"' && at - opening < MAX_CELL_LENGTH) at = text.indexOf('"', at + 2);
  return at - opening < MAX_CELL_LENGTH ? at : -1;
}

/**
 * A quote that is never closed costs only its own line: reading goes on with the next, where a CSV library either
 * stops or takes the following rows for one cell.
 */
export function* csvRows(text: string, separator: string): Generator<CsvRow> {
  const [cellEnd, lineEnd] = [new RegExp(`[${separator}\\r\\n]|$`, 'g'), /\r{0,2}\n|\r|$/g];
  const next = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? text.length;
  };
  for (let [at, line] = [0, 1]; at < text.length; line++) {
    const row = { line, cells: [] as string[] };
    let fault: string | undefined;
    do {
      let end = next(cellEnd, at);
      let cell = text.slice(at, Math.min(end, at + MAX_CELL_LENGTH));
      if (cell.trimStart().startsWith('"')) {
        const opening = at + cell.indexOf('"');
        const closing = closingQuote(text, opening);
        const after = closing === -1 ? end : next(cellEnd, closing + 1);
        if (closing !== -1 && text.slice(closing + 1, after).trim() === '') {
          cell = text.slice(opening + 1, closing);
          line += lineBreaksIn(cell);
          [cell, end] = [cell.replaceAll('""', '"').replace(/\r\n?/g, '\n'), after];
        } else if (closing === -1 || closing > end) fault = 'A quote is not closed.';
      }
      if (row.cells.push(cell.trim()) > MAX_CELLS) fault = `The row has more than ${MAX_CELLS} cells.`;
      at = end + 1;
    } while (fault === undefined && text[at - 1] === separator);
    next(lineEnd, at - 1);
    at = Math.max(lineEnd.lastIndex, at);
    yield fault === undefined ? row : { line: row.line, fault };
  }
}
