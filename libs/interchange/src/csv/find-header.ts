import { columnRoles, type Role } from './column-role';
import { csvRows } from './csv-rows';

export interface Header {
  separator: string;
  line: number;
  cells: string[];
  roles: Role[];
}

const SEPARATORS = [',', ';', '\t', '|'];
const SEARCHED_CHARACTERS = 32_000;
const SEARCHED_ROWS = 20;
const IDENTIFYING: Role[] = ['name', 'given', 'family', 'email', 'phone'];

/** The row near the top, and the separator, that give the most known columns. Titles and notes may come before it. */
export function findHeader(text: string): Header | undefined {
  let best: { header: Header; known: number } | undefined;
  for (const separator of SEPARATORS) {
    let searched = 0;
    for (const row of csvRows(text.slice(0, SEARCHED_CHARACTERS), separator)) {
      if (!('cells' in row) || !row.cells.some(Boolean)) continue;
      if (++searched > SEARCHED_ROWS) break;
      // Letters alone would make an address such as mail@1.id a header.
      if (row.cells.some((cell) => /\S@\S/.test(cell))) continue;
      const roles = columnRoles(row.cells);
      const known = roles.filter((role) => role !== 'detail').length + row.cells.length / 10_000;
      if (roles.some((role) => IDENTIFYING.includes(role)) && known > (best?.known ?? 0)) {
        best = { header: { separator, ...row, roles }, known };
      }
    }
  }
  return best?.header;
}
