import { type EventKind, type NewEvent, readTime } from '@edgeai/calendar';
import { isDate, timeZoneSchema } from '@edgeai/schemas';
import type { Property } from '../lines/property';
import type { Component } from '../lines/read-components';
import { textOf } from '../lines/text-value';
import { joinedNotes, MAX_NOTES_LENGTH } from '../notes';
import { badRecord } from '../report';
import { fitted } from '../text/fitted';
import type { MomentReader } from './moment-reader';
import { type WrittenTime, writtenTime } from './written-time';

/** What one VEVENT or VTODO says, apart from how it repeats. */
export type Entry = Pick<NewEvent, 'start' | 'end' | 'timeZone' | 'kind'> & {
  title: string | undefined;
  location: string | null;
  notes: string | null;
};

const DETAILS = {
  URL: 'Link',
  CONFERENCE: 'Link',
  ORGANIZER: 'Organizer',
  ATTENDEE: 'Attendee',
  CONTACT: 'Contact',
  CATEGORIES: 'Categories',
  COMMENT: 'Comment',
};

function details(component: Component): string[] {
  return Object.entries(DETAILS).flatMap(([name, label]) =>
    component.all(name).flatMap((property) => {
      const [text, person] = [textOf(property)?.replace(/^mailto:/i, ''), property.parameters.get('CN')];
      if (text === undefined) return [];
      return `${label}: ${person && person !== text ? `${person} <${text}>` : text}`;
    }),
  );
}

export function given(component: Component, name: string): Property | undefined {
  return component.all(name).find(({ value }) => value.trim() !== '');
}

function endOf(component: Component, start: WrittenTime, reader: MomentReader): string {
  const [end, duration] = [given(component, 'DTEND'), given(component, 'DURATION')];
  if (!end) return reader.after(start, component.name === 'VEVENT' ? (duration?.value ?? 'P0D') : 'P0D');
  const time = writtenTime(end);
  if (isDate(start.moment)) return time.moment.slice(0, 10);
  if (!isDate(time.moment)) return reader.moment(time);
  return time.moment > start.moment ? time.moment : reader.after(time, 'P1D');
}

function kindOf(component: Component): EventKind | undefined {
  const stated = textOf(component.first('X-EDGEAI-KIND'))?.toLowerCase();
  return component.name === 'VTODO' || stated === 'reminder' ? 'reminder' : stated === 'event' ? 'event' : undefined;
}

export function readEntry(
  component: Component,
  reader: MomentReader,
  userZone: string,
  warn: (reason: string) => void,
): Entry {
  const property =
    (component.name === 'VTODO' ? given(component, 'DUE') : undefined) ??
    given(component, 'DTSTART') ??
    given(component, 'RECURRENCE-ID');
  if (!property) throw badRecord(component.name === 'VTODO' ? 'The task has no date.' : 'The event has no DTSTART.');
  const written = writtenTime(property);
  // A rule on a time in UTC repeats in UTC. Any other such event may as well be shown in the user's zone.
  const repeatsInUtc = written.moment.endsWith('Z') && given(component, 'RRULE') ? 'UTC' : undefined;
  const ownZone = textOf(component.first('X-EDGEAI-ZONE'));
  const holds = ownZone !== undefined && (written.tzid ?? ownZone) === ownZone;
  const timeZone =
    (holds ? timeZoneSchema.safeParse(ownZone).data : undefined) ?? reader.zoneOf(written)?.zone ?? repeatsInUtc;

  let [start, end] = [reader.moment(written), endOf(component, written, reader)];
  const clock = { allDay: isDate(start), timeZone: timeZone ?? userZone };
  if (readTime(end, clock) < readTime(start, clock)) {
    warn('The event ends before it starts, so the two times were swapped.');
    [start, end] = [end, start];
  }
  const [title, location] = ['SUMMARY', 'LOCATION'].map((name) => textOf(component.first(name))?.trim());
  const notes = joinedNotes([
    ...component.all('DESCRIPTION').flatMap((one) => textOf(one) ?? []),
    ...details(component),
  ]);
  return {
    start,
    end,
    timeZone,
    kind: kindOf(component),
    title: title ? fitted(title, 500, 'title', warn) : undefined,
    location: location === undefined ? null : fitted(location, 1000, 'location', warn),
    notes: notes && fitted(notes, MAX_NOTES_LENGTH, 'description', warn),
  };
}
