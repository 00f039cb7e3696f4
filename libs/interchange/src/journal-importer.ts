import { createHash } from 'node:crypto';
import type { Profiles } from '@edgeai/accounts';
import { fromWall } from '@edgeai/calendar';
import { decodeText, frontMatter } from '@edgeai/extraction';
import { type Journal, journalEntrySchema, newJournalEntrySchema } from '@edgeai/journal';
import { instantSchema, parseInput, type Upload, type UserId } from '@edgeai/schemas';
import { z } from 'zod';
import { importOptionsSchema } from './import-options';
import { unreadableFile } from './report';

/** Room for the longest entry in UTF-32. */
export const MAX_JOURNAL_FILE_BYTES = 512 * 1024;

const DAY_IN_NAME = /(?<!\d)(\d{4})([-_.]?)(\d\d)\2(\d\d)(?!\d)/;
const DAY_IN_FIELDS = /^(?:date|created)[ \t]*[:=][ \t]*["']?(\d{4})(-)(\d\d)-(\d\d)/im;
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

function dayIn(text: string, pattern: RegExp): string | undefined {
  const [, year = '', , month = '', day = ''] = pattern.exec(text) ?? [];
  return /^(19|20)/.test(year) ? z.iso.date().safeParse(`${year}-${month}-${day}`).data : undefined;
}

function read({ content, mediaType }: Upload, encoding: string | undefined): { text: string; warnings: string[] } {
  const source = decodeText(content, { bytes: content, mediaType, encoding });
  if (!source || MARKUP.test(source.head.trimStart())) {
    throw unreadableFile('The file is not plain text or Markdown. Save it as one of those, or add it as a document.');
  }
  const whole = Array.from(source.pieces, (piece) => piece.text).join('');
  // DOS programs end a file with Ctrl-Z.
  const text = whole.replaceAll('\x1a', '').replace(/\r\n?/g, '\n').trim();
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
    const day = dayIn(frontMatter(text).fields, DAY_IN_FIELDS) ?? dayIn(upload.fileName, DAY_IN_NAME);
    const { timeZone } = await this.profiles.get(userId);
    // Noon stays on its day when the user moves to a nearby zone.
    const writtenAt = day ? new Date(fromWall(Date.parse(`${day}T12:00Z`), timeZone)).toISOString() : form.writtenAt;
    const input = parseInput(newJournalEntrySchema, { text, writtenAt }, 'file');
    const digest = createHash('sha256')
      .update(JSON.stringify([day, text]))
      .digest('base64');
    return { entry: await this.journal.create(userId, input, { key: `file ${digest}`, request: digest }), warnings };
  }
}
