import type { Profiles } from '@edgeai/accounts';
import type { Calendar } from '@edgeai/calendar';
import type { Connections } from '@edgeai/people';
import type { UserId } from '@edgeai/schemas';
import { importContacts } from './contacts/import-contacts';
import { findHeader } from './csv/find-header';
import { readCsv } from './csv/read-csv';
import { importEvents } from './icalendar/import-events';
import { readIcalendar } from './icalendar/read-icalendar';
import { type ImportOptions, isDryRun } from './import-options';
import { type ImportResult, quoted, Report, unreadableFile } from './report';
import { decodeFile } from './text/decode-file';
import { readVcards } from './vcard/read-vcards';

const SEARCHED_CHARACTERS = 32_000;

export class Importer {
  /** The last import that each user has asked for and that has not ended. */
  private readonly latest = new Map<UserId, Promise<unknown>>();

  constructor(
    private readonly connections: Connections,
    private readonly calendar: Calendar,
    private readonly profiles: Profiles,
  ) {}

  /** One user's imports take turns, so that each sees what the one before it wrote. */
  async import(userId: UserId, file: Buffer, options: ImportOptions = {}): Promise<ImportResult> {
    const result = Promise.allSettled([this.latest.get(userId)]).then(() => this.run(userId, file, options));
    this.latest.set(userId, result);
    try {
      return await result;
    } finally {
      if (this.latest.get(userId) === result) this.latest.delete(userId);
    }
  }

  private async run(userId: UserId, file: Buffer, options: ImportOptions): Promise<ImportResult> {
    const report = new Report(isDryRun(options));
    const { text, encoding } = await decodeFile(file, options.encoding, report);
    const head = text.trimStart().slice(0, SEARCHED_CHARACTERS);
    const begin = /^BEGIN ?: ?(VCARD|VCALENDAR|VEVENT)[ \t]*$/im.exec(head);
    // A cell of a sheet may hold a whole card, so a header above it decides.
    const header = findHeader(begin ? head.slice(0, begin.index) : text);
    if (header && (!begin || header.cells.length > 1)) {
      const contacts = readCsv(text, findHeader(text) ?? header, options.dateOrder, report);
      await importContacts(contacts, this.connections, userId, report);
      return report.result({ format: 'csv', encoding });
    }
    if (!begin) {
      const firstLine = quoted(head.split(/[\r\n]/, 1)[0] ?? '');
      throw unreadableFile(
        `The file is not vCard or iCalendar, and has no CSV header with a column such as Name or Email. It begins ${firstLine}.`,
      );
    }
    if (begin[1]?.toUpperCase() === 'VCARD') {
      await importContacts(readVcards(text, options.dateOrder, report), this.connections, userId, report);
      return report.result({ format: 'vcard', encoding });
    }
    const zone = (await this.profiles.get(userId)).timeZone;
    await importEvents(await readIcalendar(text, zone, report), this.calendar, { userId, zone }, report);
    return report.result({ format: 'icalendar', encoding });
  }
}
