type Row = Record<string, string | number>;

function table(rows: readonly Row[]): string {
  const columns = Object.keys(rows[0] ?? {});
  const lines = [
    columns.map((name) => name.toUpperCase()),
    ...rows.map((row) => columns.map((name) => String(row[name]))),
  ];
  const widths = columns.map((_name, at) => Math.max(...lines.map((cells) => cells[at]?.length ?? 0)));
  return lines
    .map((cells) =>
      cells
        .map((cell, at) => cell.padEnd(widths[at] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

/** Prints the result as JSON if that was asked for, and otherwise the rows as a table, followed by the remark. */
export function printResult({ json }: { json: boolean }, result: unknown, rows: readonly Row[], remark = ''): void {
  const text = json
    ? JSON.stringify(result)
    : [rows.length > 0 ? table(rows) : '', remark].filter(Boolean).join('\n\n');
  process.stdout.write(`${text}\n`);
}
