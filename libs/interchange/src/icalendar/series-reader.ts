import { changedEvent, completeEvent, isSeries, type NewEvent, splitSeries } from '@edgeai/calendar';
import { isDate } from '@edgeai/schemas';
import type { Component } from '../lines/read-components';
import { textOf } from '../lines/text-value';
import { badRecord, type Report } from '../report';
import { contentUid, fittedUid } from '../uid';
import { MomentReader } from './moment-reader';
import { type Entry, given, readEntry } from './read-entry';
import { readPattern } from './read-pattern';
import type { Zones } from './zones';

export interface ImportedEvent {
  line: number;
  /** Without `timeZone` or `kind` when the file does not say. */
  event: NewEvent & { uid: string };
  /** For an instance that came without its series, which the user may have from an earlier import. */
  instanceOf?: { uid: string; recurrenceId: string; cancelled: boolean };
}

export interface Reading {
  zones: Zones;
  userZone: string;
  report: Report;
}

export const UNTITLED = '(No title)';
const MAX_SPLITS = 20;

function statusOf(component: Component): string | undefined {
  return textOf(component.first('STATUS'))?.toUpperCase();
}

/** Reads the components that share a UID: a main one, and those that change its instances. */
export class SeriesReader {
  private readonly moments: MomentReader;

  constructor(private readonly reading: Reading) {
    this.moments = new MomentReader(reading.zones);
  }

  series(uid: string | undefined, main: Component, instances: Component[]): ImportedEvent[] {
    const { line } = main;
    const status = statusOf(main);
    if (status === 'CANCELLED' || status === 'COMPLETED') throw badRecord(`It is marked as ${status.toLowerCase()}.`);
    const { title = UNTITLED, ...entry } = this.entry(main);
    const pattern = readPattern(main, isDate(entry.start), this.moments);
    if (!isSeries(pattern) && instances.length + pattern.cancelledDates.length > 0) pattern.extraDates = [entry.start];

    const onward: { recurrenceId: string; entry: Entry | undefined }[] = [];
    for (const instance of instances) {
      this.reading.report.attempt(instance.line, () => {
        const { recurrenceId, andLater } = this.idOf(instance, isDate(entry.start));
        const changed = statusOf(instance) === 'CANCELLED' ? undefined : this.entry(instance);
        if (andLater) onward.push({ recurrenceId, entry: changed });
        else if (changed)
          pattern.overrides.push({
            ...changed,
            notes: changed.notes ?? (instance.first('DESCRIPTION') ? null : undefined),
            recurrenceId,
          });
        else pattern.cancelledDates.push(recurrenceId);
      });
    }
    const event = {
      title,
      ...entry,
      ...pattern,
      uid: uid ?? contentUid([title, entry.start, entry.end, entry.location, pattern.recurrence]),
    };
    this.reportDoubts(line);
    return (onward.length > 0 ? this.split(event, onward) : [event]).map((part) => ({ line, event: part }));
  }

  lone(uid: string, instance: Component): ImportedEvent {
    const { title = UNTITLED, ...entry } = this.entry(instance);
    const { recurrenceId } = this.idOf(instance, isDate(entry.start));
    this.reportDoubts(instance.line);
    return {
      line: instance.line,
      event: { title, ...entry, uid: fittedUid(`${uid}#${recurrenceId}`) },
      instanceOf: { uid, recurrenceId, cancelled: statusOf(instance) === 'CANCELLED' },
    };
  }

  /** RANGE=THISANDFUTURE ends the series there and begins another, as calendar programs do themselves. */
  private split(
    event: ImportedEvent['event'],
    onward: { recurrenceId: string; entry: Entry | undefined }[],
  ): ImportedEvent['event'][] {
    if (onward.length > MAX_SPLITS)
      throw badRecord(`The series has more than ${MAX_SPLITS} changes with RANGE=THISANDFUTURE.`);
    const parts: ImportedEvent['event'][] = [];
    let rest = completeEvent(event, this.reading.userZone);
    for (const { recurrenceId, entry } of onward.sort((one, other) =>
      other.recurrenceId.localeCompare(one.recurrenceId),
    )) {
      const [before, after] = splitSeries(rest, recurrenceId);
      const uid = before ? fittedUid(`${event.uid}#${recurrenceId}`) : event.uid;
      if (entry) parts.unshift({ ...changedEvent(after, { ...entry, timeZone: after.timeZone }), uid });
      if (!before) return parts;
      rest = before;
    }
    return [{ ...rest, uid: event.uid }, ...parts];
  }

  private entry(component: Component): Entry {
    const { userZone, report } = this.reading;
    return readEntry(component, this.moments, userZone, (reason) => report.warnings.add(component.line, reason));
  }

  private idOf(instance: Component, allDay: boolean): { recurrenceId: string; andLater: boolean } {
    const property = given(instance, 'RECURRENCE-ID');
    if (!property) throw badRecord('The instance has no RECURRENCE-ID.');
    const recurrenceId = this.moments.instance(property, property.value, allDay);
    return { recurrenceId, andLater: property.parameters.get('RANGE')?.toUpperCase() === 'THISANDFUTURE' };
  }

  private reportDoubts(line: number): void {
    for (const doubt of this.moments.doubts) this.reading.report.warnings.add(line, doubt);
  }
}
