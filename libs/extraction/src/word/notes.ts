import type { Archive } from './archive';
import { paragraphs } from './paragraphs';
import { readPart } from './read-part';

/** The texts of footnotes and endnotes, under keys such as "footnote 2". */
export async function readNotes(archive: Archive, parts: (string | undefined)[]): Promise<Map<string, string>> {
  const notes = new Map<string, string>();
  let key = '';
  const handler = paragraphs({
    open(name, { id = '' }) {
      if (name === 'footnote' || name === 'endnote') key = `${name} ${id}`;
    },
    paragraph: ({ text }) => notes.set(key, `${notes.get(key) ?? ''} ${text.trim()}`),
  });
  for (const part of parts) await readPart(archive, part, handler);
  return notes;
}
