export interface Header {
  /** Null for a file of one column, whose commas are text. */
  separator: string | null;
  line: number;
  columns: string[];
}

/** How a table is read. It is found once, so that every worker sees the same rows. */
export interface Layout {
  encoding: string | undefined;
  /** Absent for JSONL. */
  header?: Header;
}
