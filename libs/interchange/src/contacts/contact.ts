import { type ConnectionFields, newConnectionSchema } from '@edgeai/people';
import { parseInput } from '@edgeai/schemas';
import type { DateOrder } from '../import-options';
import { joinedNotes, MAX_NOTES_LENGTH } from '../notes';
import { badRecord, quoted, type Report } from '../report';
import { fitted } from '../text/fitted';
import { fittedUid } from '../uid';
import { readDate, readInstant } from './read-date';

/** What a card or a row says, before it is checked. */
export interface RawContact {
  name?: string;
  uid?: string;
  company?: string;
  birthday?: string;
  lastContactAt?: string;
  cadenceDays?: string;
  emails: string[];
  phones: string[];
  categories: string[];
  notes: string[];
}

/** The fields that a file can set. Naming them keeps an import working when connections gain others. */
export type ContactFields = Pick<
  ConnectionFields,
  'name' | 'emails' | 'phones' | 'company' | 'category' | 'birthday' | 'notes' | 'lastContactAt' | 'cadenceDays' | 'uid'
>;

export interface Contact {
  line: number;
  fields: ContactFields;
}

export const MAX_LIST_LENGTH = 50;

/** Google puts everyone in these groups, so they say nothing. */
export function isUserGroup(name: string): boolean {
  return name !== '' && !/^(\* ?)?(my ?contacts|starred)$|^Imported on \d/i.test(name);
}

/** Checks each value. One that does not fit its field goes to the notes with a warning, and the contact is kept. */
export function contactOf(raw: RawContact, line: number, order: DateOrder | undefined, report: Report): Contact {
  const notes = [...raw.notes];
  const warnings: string[] = [];
  const warn = (reason: string): void => void warnings.push(reason);
  const toNotes = (label: string, value: string, fault: string): null => {
    notes.push(`${label}: ${value}`);
    warn(`${label} ${quoted(value)} ${fault}, and was kept in the notes.`);
    return null;
  };
  const list = (label: string, values: string[], faultOf: (value: string) => string | undefined): string[] => {
    const kept: string[] = [];
    for (const value of values) {
      const fault = faultOf(value) ?? (kept.length < MAX_LIST_LENGTH ? undefined : 'is one too many');
      if (fault === undefined) kept.push(value);
      else toNotes(label, value, fault);
    }
    return kept;
  };
  const date = (label: string, value = ''): string | null => {
    const reading = readDate(value, order);
    // Spreadsheets count from 1900 or from 1904, and 50380 may as well be 5 March 1980.
    const fault = /^\d{5}([.,]\d+)?$/.test(value) ? 'is a number (format its column as dates)' : 'is not a date';
    if (reading === 'unreadable') return toNotes(label, value, fault);
    if (reading === 'ambiguous') {
      const fix = 'Import the file again with dateOrder=dmy or dateOrder=mdy. The rest of the contact was read.';
      report.skipped.add(line, `${label} ${quoted(value)} may have the day or the month first. ${fix}`);
    }
    if (typeof reading === 'string') return null;
    if (reading.centuryAssumed) warn(`${label} ${quoted(value)} has no century, and was read as ${reading.date}.`);
    return reading.date;
  };
  const instant = (value: string): string | null => {
    const exact = readInstant(value);
    if (exact !== undefined) return exact;
    const day = date('Last contact', value);
    // Noon in UTC is on that date in nearly every zone.
    return day?.startsWith('-') ? toNotes('Last contact', value, 'has no year') : day && `${day}T12:00:00Z`;
  };
  const cadence = (value: string): number | null => {
    const days = Number(/^([1-9]\d*)( ?d(ays?)?)?$/i.exec(value.normalize('NFKC'))?.[1]);
    return days <= 3650 ? days : toNotes('Cadence', value, 'is not 1 to 3650 days');
  };

  const emails = list('Email', raw.emails, (value) =>
    value.length <= 320 && /^[^\s@]+@[^\s@]+$/.test(value) ? undefined : 'is not an email address',
  );
  const phones = list('Phone', raw.phones, (value) => {
    if (value.length > 100) return 'is too long';
    return /^\d[.,]\d+E\+\d+$/i.test(value) ? 'was rounded by a spreadsheet' : undefined;
  });
  const name = [raw.name, raw.company, emails[0], phones[0]].find((candidate) => candidate?.trim());
  if (name === undefined) throw badRecord('The contact has no name, company, email address or phone number.');
  const [category, ...otherCategories] = raw.categories;
  if (otherCategories.length > 0) notes.push(`Also in: ${otherCategories.join(', ')}`);
  const dated = {
    birthday: date('Birthday', raw.birthday),
    lastContactAt: raw.lastContactAt === undefined ? null : instant(raw.lastContactAt),
    cadenceDays: raw.cadenceDays === undefined ? null : cadence(raw.cadenceDays),
  };
  const allNotes = joinedNotes(notes);
  const fields = {
    name: fitted(name.trim(), 200, 'name', warn),
    emails,
    phones,
    company: raw.company === undefined ? null : fitted(raw.company.trim(), 200, 'company', warn),
    category: category === undefined ? null : fitted(category.trim(), 100, 'category', warn),
    ...dated,
    notes: allNotes && fitted(allNotes, MAX_NOTES_LENGTH, 'note', warn),
    uid: raw.uid?.trim() ? fittedUid(raw.uid.trim()) : null,
  };
  parseInput(newConnectionSchema, fields, 'contact');
  for (const reason of warnings) report.warnings.add(line, reason);
  return { line, fields };
}
