import { MAX_OVERRIDES, MAX_SERIES_DATES } from '@edgeai/calendar';
import { type Component, readComponents } from '../lines/read-components';
import { textOf } from '../lines/text-value';
import { Pacer } from '../pacer';
import type { Report } from '../report';
import { contentUid, fittedUid } from '../uid';
import { given } from './read-entry';
import { type ImportedEvent, SeriesReader } from './series-reader';
import { Zones } from './zones';

interface Group {
  uid: string | undefined;
  main?: Component;
  /** By the RECURRENCE-ID as it is written. */
  instances?: Map<string, Component>;
}

function valuesOf(component: Component, ...names: string[]): (string | undefined)[] {
  return names.map((name) => textOf(component.first(name)));
}

function revisionOf(component: Component): number {
  return Number(valuesOf(component, 'SEQUENCE')[0]) || 0;
}

function newer(kept: Component | undefined, other: Component): Component {
  if (!kept) return other;
  const [modified = '', otherModified = ''] = [kept, other].map((one) => valuesOf(one, 'LAST-MODIFIED')[0]);
  return (revisionOf(other) - revisionOf(kept) || otherModified.localeCompare(modified)) > 0 ? other : kept;
}

/** Some programs give every event the same UID. Without a newer revision, another title or time is another event. */
function isAnotherEvent(one: Component, other: Component): boolean {
  const differs = (name: string): boolean => textOf(one.first(name)) !== textOf(other.first(name));
  if (revisionOf(one) !== revisionOf(other)) return false;
  return differs('LAST-MODIFIED') ? differs('SUMMARY') && differs('DTSTART') : differs('SUMMARY') || differs('DTSTART');
}

async function groupsOf(text: string, zones: Zones, report: Report): Promise<Map<string | Component, Group>> {
  const groups = new Map<string | Component, Group>();
  // An invitation that was withdrawn says so once, above its events.
  const withdrawn = /^METHOD:CANCEL/im.test(text.slice(0, 2000));
  for await (const component of readComponents(text, ['VEVENT', 'VTODO', 'VJOURNAL', 'VTIMEZONE'], report)) {
    if (component.name === 'VTIMEZONE') zones.define(component);
    if (component.name === 'VJOURNAL') report.skipped.add(component.line, 'Journal entries are not imported.');
    if (component.name !== 'VEVENT' && component.name !== 'VTODO') continue;
    if (withdrawn)
      component.properties.unshift({
        line: component.line,
        group: '',
        name: 'STATUS',
        parameters: new Map(),
        value: 'CANCELLED',
      });

    const written = valuesOf(component, 'UID')[0]?.trim();
    let uid = written ? fittedUid(written) : undefined;
    const recurrenceId = uid && given(component, 'RECURRENCE-ID')?.value.trim();
    const holder = groups.get(uid ?? component)?.main;
    if (!recurrenceId && holder && isAnotherEvent(holder, component))
      uid = contentUid(valuesOf(component, 'UID', 'SUMMARY', 'DTSTART'));
    const group = groups.get(uid ?? component) ?? { uid };
    groups.set(uid ?? component, group);
    if (recurrenceId) {
      group.instances ??= new Map();
      group.instances.set(recurrenceId, newer(group.instances.get(recurrenceId), component));
    } else {
      if (group.main) report.count(component.line, 'unchanged');
      group.main = newer(group.main, component);
    }
  }
  return groups;
}

/** The events of a file. It is read whole first, as a zone or a changed instance may come anywhere in it. */
export async function readIcalendar(text: string, userZone: string, report: Report): Promise<ImportedEvent[]> {
  const reading = { zones: new Zones(userZone), userZone, report };
  const groups = await groupsOf(text, reading.zones, report);
  const events: ImportedEvent[] = [];
  const pacer = new Pacer();
  for (const [key, { uid, main, instances }] of groups) {
    groups.delete(key);
    const changed = [...(instances?.values() ?? [])];
    if (main && changed.length > MAX_OVERRIDES + MAX_SERIES_DATES) {
      report.skipped.add(main.line, `The series has more than ${MAX_OVERRIDES} changed instances.`);
      continue;
    }
    for (const component of main ? [main] : changed) {
      if (pacer.due) await pacer.rest();
      const reader = new SeriesReader(reading);
      const read = (): ImportedEvent[] =>
        main ? reader.series(uid, main, changed) : [reader.lone(uid ?? '', component)];
      events.push(...(report.attempt(component.line, read) ?? []));
    }
  }
  return events;
}
