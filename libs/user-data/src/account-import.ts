import { setImmediate as nextTurn } from 'node:timers/promises';
import { byteLines, type FormReader } from '@edgeai/batches';
import { hasCode } from '@edgeai/errors';
import { parseInput, type UserId } from '@edgeai/schemas';
import { z } from 'zod';
import { Archive } from './archive';
import { type AccountImportResult, ImportReport } from './import-report';
import { readLine } from './read-line';
import type { Importing, Section, Shelves } from './section';
import { sections } from './sections';

/** Enough to share commits, and few enough to leave the store to those it serves. */
const RECORDS_AT_ONCE = 32;
const BYTES_AT_ONCE = 1024 * 1024;

type Line = { number: number; bytes: Buffer | undefined };

async function* groupsOf(pieces: AsyncIterable<Buffer>, most: number): AsyncGenerator<Line[]> {
  let [group, size, number]: [Line[], number, number] = [[], 0, 0];
  for await (const bytes of byteLines(pieces)) {
    size += bytes?.length ?? 0;
    if (group.push({ number: ++number, bytes }) < most && size < BYTES_AT_ONCE) continue;
    yield group;
    [group, size] = [[], 0];
  }
  yield group;
}

async function importSection(section: Section, importing: Importing, report: ImportReport): Promise<void> {
  const { name, isBulky } = section;
  const adopt = async ({ bytes }: Line): Promise<boolean | undefined> => {
    const record = readLine(bytes);
    return record === undefined ? undefined : section.adopt(record, importing);
  };
  for await (const group of groupsOf(importing.file(`${name}.jsonl`, Infinity), isBulky ? 1 : RECORDS_AT_ONCE)) {
    for (const [at, outcome] of (await Promise.allSettled(group.map(adopt))).entries()) {
      if (outcome.status === 'rejected') {
        if (!hasCode(outcome.reason, 'invalid_request')) throw outcome.reason;
        report.skip(`${name}.jsonl, line ${group[at]?.number ?? 0}`, outcome.reason.message, name);
      } else if (outcome.value !== undefined) report.count(name, outcome.value ? 'created' : 'existing');
    }
    // Lines that are skipped wait for nothing, and chat shares this process.
    await nextTurn();
  }
}

/** Adds an export to the caller's data. It changes no record that they have, so it can be repeated. */
export class AccountImport {
  constructor(private readonly shelves: Shelves) {}

  /** A zip is read from its end, so it is stored first: sealed, as a draft that the reconciler clears after a crash. */
  import(userId: UserId, readForm: FormReader): Promise<AccountImportResult> {
    const { files } = this.shelves.batches;
    return files.draft(userId, async (id) => {
      const { upload, fields } = await readForm((_name, content) => files.write(userId, id, content));
      parseInput(z.strictObject({}), fields, 'form');
      const archive = await Archive.open({ size: upload.size, pieceAt: (byte) => files.pieceAt(userId, id, byte) });
      const result = await this.read(userId, archive);
      await files.discard(userId, id);
      return result;
    });
  }

  private async read(userId: UserId, archive: Archive): Promise<AccountImportResult> {
    const report = new ImportReport();
    const left = new Map<string, () => Promise<unknown>>();
    const importing: Importing = {
      ...this.shelves,
      userId,
      file: (path, maxBytes) => archive.take(path, maxBytes),
      afterwards: (name, work) => void left.set(name, work),
    };
    const parts = new Set(archive.parts);
    for (const section of sections) {
      if (parts.delete(`${section.name}.jsonl`)) await importSection(section, importing, report);
    }
    for (const part of parts) report.skip(part.slice(0, 200), 'This version of EdgeAI does not know this part.');
    for (const work of left.values()) await work();
    return report.result;
  }
}
