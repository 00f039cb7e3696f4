/** What surrounds a table that was copied from Markdown. */
export const FENCE = /^```\w*\s*$/;

export interface Header {
  /** Null for a file of one column, whose commas are text. */
  separator: string | null;
  columns: string[];
}

/** How a table is read. It is found once, so that every worker sees the same rows. */
export interface Layout {
  encoding: string;
  /** Of the header, or of the first object. */
  firstLine: number;
  isFenced: boolean;
  /** Absent for JSONL. */
  csv?: Header;
}
