import { fold } from '@edgeai/schemas';

export interface Row {
  line: number;
  cells: [column: string, value: string][];
}

/** "First Name", "first_name" and "firstName" are one column. */
export function columnKey(name: string): string {
  return fold(name).replace(/[\s_\u200b-]+/g, '');
}

/** A column that is spelled just so comes before one that is only alike. */
export function valueIn({ cells }: Row, column: string): string | undefined {
  const key = columnKey(column);
  return (cells.find(([name]) => name === column) ?? cells.find(([name]) => columnKey(name) === key))?.[1];
}
