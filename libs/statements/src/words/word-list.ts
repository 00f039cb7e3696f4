/** The entries of a table. Only a comma with space after it separates them, which leaves "{1,3}" whole. */
export function listOf(table: string): string[] {
  return table
    .split(/,\s/)
    .map((entry) => entry.trim().replace(/\s+/g, ' '))
    .filter((entry) => entry !== '');
}

/** A group that matches any entry. Entries may use pattern syntax, and the longest is tried first. */
export function anyOf(table: string): string {
  const entries = listOf(table).sort((one, other) => other.length - one.length);
  return `(?:${entries.join('|')})`;
}

/** Matches a text that is all of the pattern. */
export function whole(source: string): RegExp {
  return new RegExp(`^(?:${source})$`, 'i');
}

/** Matches a text that begins with the pattern, as whole words. */
export function opening(source: string): RegExp {
  return new RegExp(`^(?:${source})(?![\\w'/-])`, 'i');
}

/** Matches a text that has the pattern in it, as whole words. */
export function within(source: string): RegExp {
  return new RegExp(`(?<![\\w'-])(?:${source})(?![\\w-])`, 'i');
}

/** From rows of the form "key: wording, wording" to the key of each wording. A key is one of its own wordings. */
export function synonyms(table: string): Map<string, string> {
  return new Map(
    table.split(';').flatMap((row) => {
      const wordings = listOf(row.replace(':', ','));
      return wordings.map((wording): [string, string] => [wording, wordings[0] ?? wording]);
    }),
  );
}

/** A pattern for a whole text, and its replacement, in which $1 stands for a group. */
export type Rewording = [pattern: RegExp, replacement: string];

export function rewordings(table: [source: string, replacement: string][]): Rewording[] {
  return table.map(([source, replacement]) => [whole(source), replacement]);
}

/** The text as the first row that matches rewords it. */
export function reworded(text: string, table: Rewording[]): string | undefined {
  const row = table.find(([pattern]) => pattern.test(text));
  return row && text.replace(...row);
}
