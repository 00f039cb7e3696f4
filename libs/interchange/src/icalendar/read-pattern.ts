import { MAX_SERIES_DATES, type NewEvent } from '@edgeai/calendar';
import type { Property } from '../lines/property';
import type { Component } from '../lines/read-components';
import { badRecord } from '../report';
import type { MomentReader } from './moment-reader';
import { given } from './read-entry';
import { writtenTime } from './written-time';

export type Pattern = Required<Pick<NewEvent, 'recurrence' | 'extraDates' | 'cancelledDates' | 'overrides'>>;

function listed(component: Component, name: string): { property: Property; text: string }[] {
  const items = component
    .all(name)
    .flatMap((property) =>
      property.value.split(',', MAX_SERIES_DATES + 1).map((text) => ({ property, text: text.trim() })),
    );
  if (items.length > MAX_SERIES_DATES) throw badRecord(`${name} has more than ${MAX_SERIES_DATES} dates.`);
  return items.filter(({ text }) => text !== '');
}

/** The rule, extra dates and cancelled dates of a series. */
export function readPattern(component: Component, allDay: boolean, reader: MomentReader): Pattern {
  const rules = [...new Set(component.all('RRULE').map(({ value }) => value.trim()))].filter(Boolean);
  if (rules.length > 1 || given(component, 'EXRULE')) {
    throw badRecord(
      'EXRULE, and more than one RRULE in an event, are not supported. Use one event for each rule, and EXDATE.',
    );
  }
  const extras = listed(component, 'RDATE').map(({ property, text }) => {
    const [start = '', until] = text.split('/');
    const recurrenceId = reader.instance(property, start, allDay);
    if (until === undefined) return { recurrenceId };
    const end = /^\+?P/i.test(until)
      ? reader.after(writtenTime(property, start), until)
      : reader.moment(writtenTime(property, until));
    return { recurrenceId, end };
  });
  return {
    // Some programs write COUNT=-1 for no count, and parts of their own.
    recurrence: rules[0]?.slice(0, 2000).replace(/(^|;)(COUNT=-1|X-[^;]*|\w+=)(?=;|$)/gi, '') ?? null,
    extraDates: extras.map(({ recurrenceId }) => recurrenceId),
    cancelledDates: listed(component, 'EXDATE').map(({ property, text }) => reader.instance(property, text, allDay)),
    overrides: extras.filter(({ end }) => end !== undefined),
  };
}
