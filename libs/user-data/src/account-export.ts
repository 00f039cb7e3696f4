import { hasCode } from '@edgeai/errors';
import type { Download, UserId } from '@edgeai/schemas';
import { FORMAT, KIND, MANIFEST, README } from './manifest';
import type { Exporting, Section, Shelves } from './section';
import { leftOut, sections } from './sections';
import { type AddEntry, writeZip } from './zip/write-zip';

const PIECE_CHARACTERS = 64 * 1024;
/** Of up to four bytes each, and a file system allows 255. */
const NAME_CHARACTERS = 60;

/** Safe to unpack on any system. The record keeps the true name. */
function safeName(name: string): string {
  const plain = name.normalize().replace(/[\p{C}/\\:*?"<>|]/gu, '_');
  return (
    Array.from(plain)
      .slice(-NAME_CHARACTERS)
      .join('')
      .replace(/^[. ]+|[. ]+$/g, '') || 'file'
  );
}

async function* jsonLines(records: AsyncIterable<object>): AsyncGenerator<string> {
  let text = '';
  for await (const record of records) {
    if ((text += `${JSON.stringify(record)}\n`).length < PIECE_CHARACTERS) continue;
    yield text;
    text = '';
  }
  if (text !== '') yield text;
}

/** A file that is deleted before its turn comes is left empty. */
async function* unlessDeleted(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let hasBegun = false;
  try {
    for await (const piece of pieces) {
      hasBegun = true;
      yield piece;
    }
  } catch (error) {
    if (hasBegun || !hasCode(error, 'not_found')) throw error;
  }
}

/** Everything of one user, as a zip of JSON lines and files that is written as it is sent. */
export class AccountExport {
  constructor(private readonly shelves: Shelves) {}

  async download(userId: UserId): Promise<Download> {
    // While an outage or an erasure can still be told as a status.
    await this.shelves.store.named('profiles').count(userId);
    const exportedAt = new Date().toISOString();
    const parts = Object.fromEntries(sections.map(({ name, collection }) => [collection, `${name}.jsonl`]));
    const manifest = { kind: KIND, format: FORMAT, exportedAt, userId, parts, leftOut };
    const pieces = writeZip((add) => {
      add(MANIFEST, () => [`${JSON.stringify(manifest, null, 2)}\n`]);
      add('README.txt', () => [README]);
      for (const section of sections) this.addSection(userId, section, add);
    });
    return { fileName: `edgeai-export-${exportedAt.slice(0, 10)}.zip`, mediaType: 'application/zip', pieces };
  }

  private addSection(userId: UserId, section: Section, add: AddEntry): void {
    const attach: Exporting['attach'] = (id, name, read) => {
      const path = `files/${section.name}/${id}/${safeName(name)}`;
      add(path, () => unlessDeleted(read()));
      return path;
    };
    add(`${section.name}.jsonl`, () => jsonLines(section.lines({ ...this.shelves, userId, attach })));
  }
}
