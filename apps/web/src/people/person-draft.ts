import type { Schemas } from '@edgeai/client';
import { changedFields } from '../records/changed-fields';
import { dayIn, instantOf } from '../records/days';

/** A person as the form holds them. Addresses and numbers are one to a line, and a birthday's year may be empty. */
export interface PersonDraft {
  name: string;
  emails: string;
  phones: string;
  company: string;
  category: string;
  birthDay: string;
  birthMonth: string;
  birthYear: string;
  lastContactDay: string;
  cadenceDays: string;
  notes: string;
}

export function personDraft(person: Partial<Schemas['Connection']>, zone: string): PersonDraft {
  const [birthYear = '', birthMonth = '', birthDay = ''] = person.birthday?.replace(/^-/, '').split('-') ?? [];
  return {
    name: person.name ?? '',
    emails: person.emails?.join('\n') ?? '',
    phones: person.phones?.join('\n') ?? '',
    company: person.company ?? '',
    category: person.category ?? '',
    birthDay: birthDay.replace(/^0/, ''),
    birthMonth,
    birthYear,
    lastContactDay: person.lastContactAt ? dayIn(person.lastContactAt, zone) : '',
    cadenceDays: String(person.cadenceDays ?? ''),
    notes: person.notes ?? '',
  };
}

function lines(text: string): string[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

export function personFields(draft: PersonDraft, zone: string): Schemas['NewConnection'] {
  const { birthYear, birthMonth, birthDay, lastContactDay, cadenceDays } = draft;
  return {
    name: draft.name,
    emails: lines(draft.emails.replace(/(@[^\s,;]+)[,;]/g, '$1\n')),
    phones: lines(draft.phones),
    company: draft.company || null,
    category: draft.category || null,
    birthday: birthMonth ? `${birthYear || '-'}-${birthMonth}-${birthDay.padStart(2, '0')}` : null,
    lastContactAt: lastContactDay ? instantOf(`${lastContactDay}T12:00`, zone) : null,
    cadenceDays: cadenceDays ? Number(cadenceDays) : null,
    notes: draft.notes || null,
  };
}

export function personChanges(before: PersonDraft, after: PersonDraft, zone: string): Schemas['ConnectionChanges'] {
  return changedFields(personFields(before, zone), personFields(after, zone));
}
