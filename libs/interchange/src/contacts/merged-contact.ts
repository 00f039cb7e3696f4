import { mergedNotes } from '../notes';
import { type ContactFields, MAX_LIST_LENGTH } from './contact';
import { birthdaysDiffer, emailKey, isNameless, phoneKey } from './likeness';

/** What the file may overwrite: `nothing`, the `facts` (company and birthday), or those and the `name`. */
export type Authority = 'nothing' | 'facts' | 'name';

function united(own: string[], more: string[], keyOf: (value: string) => string): string[] {
  const known = new Set(own.map(keyOf));
  return [...own, ...more.filter((value) => !known.has(keyOf(value)))].slice(0, MAX_LIST_LENGTH);
}

function later(one: string | null, other: string | null): string | null {
  return one === null || (other !== null && Date.parse(other) > Date.parse(one)) ? other : one;
}

/** Adds what a file says to what is known. It never empties a field, and doing it again changes nothing. */
export function mergedContact(known: ContactFields, given: ContactFields, authority: Authority): ContactFields {
  const overwrites = authority !== 'nothing';
  const renames = !isNameless(given) && (isNameless(known) || (authority === 'name' && given.name !== given.company));
  const yearless = known.birthday?.startsWith('-') ?? true;
  const takesBirthday = birthdaysDiffer(known, given) ? overwrites : yearless;
  return {
    name: renames ? given.name : known.name,
    emails: united(known.emails, given.emails, emailKey),
    phones: united(known.phones, given.phones, phoneKey),
    company: overwrites && given.company ? given.company : (known.company ?? given.company),
    category: known.category ?? given.category,
    birthday: takesBirthday ? (given.birthday ?? known.birthday) : known.birthday,
    lastContactAt: later(known.lastContactAt, given.lastContactAt),
    cadenceDays: known.cadenceDays ?? given.cadenceDays,
    notes: mergedNotes(known.notes, given.notes),
    uid: known.uid ?? given.uid,
  };
}
