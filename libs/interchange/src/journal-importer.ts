import { createHash } from 'node:crypto';
import type { Profiles } from '@edgeai/accounts';
import { fromWall } from '@edgeai/calendar';
import { decodeText } from '@edgeai/extraction';
import { type Journal, journalEntrySchema, newJournalEntrySchema } from '@edgeai/journal';
import { instantSchema, parseInput, type Upload, type UserId } from '@edgeai/schemas';
import { z } from 'zod';
import { entryDay } from './entry-day';
import { importOptionsSchema } from './import-options';
import { unreadableFile } from './report';
import { printable } from './text/printable';

/** Room for the longest entry in UTF-32. */
export const MAX_JOURNAL_FILE_BYTES = 512 * 1024;

/** These may be all ASCII, and so pass for text. */
const MARKUP = /^(%PDF-|\{\\rtf|BEGIN:(VCARD|VCALENDAR)|<!doctype html|<html)/i;

export const journalFileFormSchema = z.strictObject({
  writtenAt: instantSchema.optional().describe('For a file that gives no date in its front matter or its name.'),
  encoding: importOptionsSchema.shape.encoding,
});
type JournalFileForm = z.infer<typeof journalFileFormSchema>;

export const importedEntrySchema = z
  .object({ entry: journalEntrySchema, warnings: z.array(z.string()) })
  .meta({ id: 'ImportedEntry' });
export type ImportedEntry = z.infer<typeof importedEntrySchema>;

function read({ content, mediaType }: Upload, encoding: string | undefined): { text: string; warnings: string[] } {
  const source = decodeText(content, { bytes: content, mediaType, encoding });
  if (!source || MARKUP.test(source.head.trimStart())) {
    throw unreadableFile('The file is not plain text or Markdown. Save it as one of those, or add it as a document.');
  }
  const whole = Array.from(source.pieces, (piece) => piece.text).join('');
  const text = printable(whole).trim();
  if (text === '') throw unreadableFile('The file is empty.');
  return { text, warnings: source.warnings };
}

/** Makes one journal entry of a text or Markdown file. */
export class JournalImporter {
  constructor(
    private readonly journal: Journal,
    private readonly profiles: Profiles,
  ) {}

  /** The same text for the same day gives the first entry again. */
  async import(userId: UserId, upload: Upload, form: JournalFileForm): Promise<ImportedEntry> {
    const { text, warnings } = read(upload, form.encoding);
    const { day, warnings: doubts } = entryDay(text, upload.fileName);
    const { timeZone } = await this.profiles.get(userId);
    // Noon stays on its day when the user moves to a nearby zone.
    const writtenAt = day ? new Date(fromWall(Date.parse(`${day}T12:00Z`), timeZone)).toISOString() : form.writtenAt;
    const input = parseInput(newJournalEntrySchema, { text, writtenAt }, 'file');
    const digest = createHash('sha256')
      .update(JSON.stringify([day, text]))
      .digest('base64');
    const entry = await this.journal.create(userId, input, { key: `file ${digest}`, request: digest });
    return { entry, warnings: [...warnings, ...doubts] };
  }
}
