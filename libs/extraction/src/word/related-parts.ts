import { posix } from 'node:path';
import type { Archive } from './archive';
import { readPart } from './read-part';

/** The parts of the archive that a part refers to, by the last word of their type. The package itself is ''. */
export async function relatedParts(archive: Archive, part: string): Promise<Map<string, string>> {
  const folder = posix.dirname(part);
  const related = new Map<string, string>();
  await readPart(archive, posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
    open(_name, { Type = '', Target = '' }) {
      const target = posix.resolve('/', folder, Target).slice(1).toLowerCase();
      if (archive.has(target)) related.set(posix.basename(Type), target);
    },
  });
  return related;
}
