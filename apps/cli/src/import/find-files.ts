import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '@edgeai/errors';
import { withFile } from '../files/with-file';

export interface Found {
  file: string;
  /** False when it was only found in a folder. */
  isNamed: boolean;
  /** For a folder that cannot be listed. */
  fault?: string;
}

/** What systems and programs keep beside a person's files, such as Word's locks. */
const NOT_A_PERSONS = /^(\.|~\$|node_modules$|__MACOSX$)/;

async function* inFolder(folder: string): AsyncGenerator<Found> {
  try {
    const entries = await withFile(folder, 'read', () => readdir(folder, { withFileTypes: true }));
    for (const entry of entries.toSorted((one, other) => one.name.localeCompare(other.name, 'en', { numeric: true }))) {
      if (NOT_A_PERSONS.test(entry.name)) continue;
      // A link to a folder is not followed, as it could lead in a circle.
      if (entry.isDirectory()) yield* inFolder(join(folder, entry.name));
      else yield { file: join(folder, entry.name), isNamed: false };
    }
  } catch (error) {
    yield { file: folder, isNamed: false, fault: messageOf(error) };
  }
}

/** Each file once. A path that does not exist is thrown, so a slip of the hand is found before anything is sent. */
export async function findFiles(paths: string[]): Promise<Found[]> {
  const found = new Map<string, Found>();
  for (const path of paths) {
    const isFolder = (await withFile(path, 'read', () => stat(path))).isDirectory();
    for await (const each of isFolder ? inFolder(path) : [{ file: join(path), isNamed: true }]) {
      if (!found.get(each.file)?.isNamed) found.set(each.file, each);
    }
  }
  return [...found.values()];
}
