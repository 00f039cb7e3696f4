import { isUserGroup, type RawContact } from '../contacts/contact';
import { monthOf } from '../contacts/read-date';
import { printable } from '../text/printable';
import { headerKey, type Role } from './column-role';
import type { Header } from './find-header';

/** What Outlook writes into columns that the user never filled. */
const UNSET = /^(priority normal|sensitivity normal|private false|gender unspecified|\w+ 0[/.]0[/.]00)$/i;
const NO_VALUE = /^(n\/a|#n\/a|null|-+)$/i;

/** Spreadsheets guard a cell against being taken for a number or a formula in these two ways. */
function unguarded(cell: string): string {
  return cell.replace(/^="(.*)"$/, '$1').replace(/^'(?=[+=@\d-])/, '');
}

function addresses(cell: string): string[] {
  const parts = cell
    .split(/:::|[;,\n]/)
    .map((part) => part.trim())
    .filter(Boolean);
  const found = parts.map((part) => (/<([^<>]+)>$/.exec(part)?.[1] ?? part).replace(/^mailto:/i, ''));
  return found.every((part) => part.includes('@')) ? found : [/<([^<>]+)>$/.exec(cell)?.[1] ?? cell];
}

function birthdayOf(year = '', month = '', day = ''): string | undefined {
  if (Number(month) === 0 && Number(day) === 0) return year || undefined;
  const monthNumber = monthOf(month) ?? month;
  return year.length === 2
    ? `${day}.${monthNumber}.${year}`
    : `${Number(year) === 0 ? '-' : year}-${monthNumber}-${day}`;
}

/** Gives the function that reads rows under this header. */
export function rowReader({ cells: headers, roles }: Header): (cells: string[]) => RawContact {
  const keys = headers.map(headerKey);
  // Google splits one thing over several columns: "Website 1 - Label" and "Website 1 - Value".
  const sibling = (key: string, ending: RegExp, ...others: string[]): number =>
    ending.test(key) ? keys.findIndex((other) => others.some((word) => other === key.replace(ending, word))) : -1;
  const typeColumns = keys.map((key) => sibling(key, /(?<=\d)value$/, 'type', 'label'));
  const wholeColumns = keys.map((key) => sibling(key, /(?<=^address\d+)(?!formatted).+$/, 'formatted'));
  const labels = headers.map(
    (header, at) => header.slice(0, 100).replace(/( \d+)? - (Value|Formatted)$| \d+ -(?= )/i, '') || `Column ${at + 1}`,
  );

  return (cells) => {
    const values = new Map<Role, string[]>();
    const details: string[] = [];
    roles.forEach((role, at) => {
      let cell = unguarded(printable(cells[at] ?? '').trim());
      if (cell === '' || role === 'ignored' || (role !== 'family' && NO_VALUE.test(cell))) return;
      // A program that took the column for numbers writes 1970 as 1970.0.
      if (/^(phone|birth[A-Z]|cadence)/.test(role)) cell = cell.replace(/(?<=^\d+)[.,]0$/, '');
      const earlier = values.get(role) ?? [];
      const repeats = ['company', 'name', 'birthday'].includes(role) && earlier.length > 0;
      if (role !== 'detail') values.set(role, [...earlier, cell]);
      if (!repeats && !['detail', 'nickname', 'profile'].includes(role)) return;
      if (cells[wholeColumns[at] ?? -1] || UNSET.test(`${keys[at] ?? ''} ${cell}`)) return;
      const type = cells[typeColumns[at] ?? -1];
      details.push(`${labels[at] ?? ''}${type ? ` (${type})` : ''}: ${cell.replace(/\n+/g, ', ')}`);
    });
    const all = (role: Role): string[] => values.get(role) ?? [];
    const one = (role: Role): string | undefined => all(role)[0];
    const split = (role: Role, separator: RegExp): string[] =>
      [...new Set(all(role).flatMap((cell) => cell.split(separator).map((part) => part.trim())))].filter(Boolean);
    const parts =
      (one('given') ?? one('family')) ? (['prefix', 'given', 'middle', 'family', 'suffix'] as const).flatMap(all) : [];
    return {
      name: (one('name') ?? (parts.join(' ') || (one('company') ? undefined : one('nickname'))))?.replace(/\s+/g, ' '),
      uid: one('uid') ?? one('profile'),
      company: one('company'),
      birthday: one('birthday') ?? birthdayOf(one('birthYear'), one('birthMonth'), one('birthDay')),
      lastContactAt: one('lastContactAt'),
      cadenceDays: one('cadenceDays'),
      emails: [...new Set(all('email').flatMap(addresses))],
      phones: split('phone', /:::|\n|;(?!ext)/),
      categories: split('category', /:::|;/)
        .filter(isUserGroup)
        .map((name) => name.replace(/^\* /, '')),
      notes: [...all('notes'), ...details],
    };
  };
}
