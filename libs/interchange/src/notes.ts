export const MAX_NOTES_LENGTH = 32_000;

/** Adds the lines that the notes lack, as far as they fit. Nothing is ever taken out. */
export function mergedNotes(notes: string | null, more: string | null): string | null {
  if (!notes || !more || notes === more) return notes || (more ?? notes);
  const known = new Set(notes.split('\n').map((line) => line.trim()));
  let merged = notes;
  for (const line of more.split('\n')) {
    if (line.trim() !== '' && !known.has(line.trim()) && merged.length + line.length < MAX_NOTES_LENGTH)
      merged += `\n${line}`;
  }
  return merged;
}

/** A record's own notes, then one line for each detail that has no field. */
export function joinedNotes(parts: readonly string[]): string | null {
  return parts.length === 0 ? null : [...new Set(parts)].join('\n');
}
