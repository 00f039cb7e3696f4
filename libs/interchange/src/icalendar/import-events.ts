import { isDeepStrictEqual } from 'node:util';
import { type Calendar, type CalendarEvent, completeEvent, type EventFields, isSeries } from '@edgeai/calendar';
import { fold, type UserId } from '@edgeai/schemas';
import { everyRecord } from '../every-record';
import { Pacer } from '../pacer';
import { badRecord, type Report } from '../report';
import { isSourceUid, originOf } from '../uid';
import { WriteBatch } from '../write-batch';
import { mergedEvent } from './merged-event';
import { type ImportedEvent, UNTITLED } from './series-reader';

interface Plan {
  /** What the record will be. */
  fields: EventFields;
  update?: { stored: CalendarEvent; change: (current: EventFields) => EventFields };
}

function likenessOf({ title, start, end, recurrence }: EventFields): string {
  return [fold(title), Date.parse(start), Date.parse(end), recurrence].join('\n');
}

/** Decides what each event of a file does to the stored ones. */
class EventPlanner {
  private readonly byUid = new Map<string, CalendarEvent>();
  private readonly byLikeness = new Map<string, CalendarEvent>();

  constructor(
    private readonly uidsInFile: Set<string>,
    private readonly userZone: string,
  ) {}

  know(stored: CalendarEvent): void {
    this.byUid.set(stored.id, stored);
    if (stored.uid !== null && !this.byUid.has(stored.uid)) this.byUid.set(stored.uid, stored);
    const isClaimed = this.uidsInFile.has(stored.id) || this.uidsInFile.has(stored.uid ?? '');
    if (!isClaimed) this.byLikeness.set(likenessOf(stored), stored);
  }

  plan({ event, instanceOf }: ImportedEvent): Plan {
    const series = instanceOf && this.byUid.get(instanceOf.uid);
    if (series && isSeries(series)) {
      const { recurrenceId, cancelled } = instanceOf;
      const title = event.title === UNTITLED ? undefined : event.title;
      return this.update(series, (current) => {
        const exception = cancelled
          ? { cancelledDates: [recurrenceId], overrides: [] }
          : { overrides: [{ ...event, title, notes: event.notes ?? undefined, recurrenceId }] };
        return mergedEvent(current, { ...current, ...exception }, current.uid);
      });
    }
    if (instanceOf?.cancelled) throw badRecord('It is marked as cancelled.');

    let stored = this.byUid.get(event.uid);
    if (!stored) {
      const fields = completeEvent(event, this.userZone);
      stored = this.byLikeness.size > 0 ? this.byLikeness.get(likenessOf(fields)) : undefined;
      const elsewhere = stored?.location && fields.location && stored.location !== fields.location;
      if (!stored || elsewhere || (isSourceUid(stored.uid) && isSourceUid(event.uid))) return { fields };
      this.byLikeness.delete(likenessOf(fields));
    }
    const uid = isSourceUid(event.uid) && event.uid !== stored.id ? event.uid : stored.uid;
    return this.update(stored, (current) => mergedEvent(current, event, uid));
  }

  private update(stored: CalendarEvent, change: (current: EventFields) => EventFields): Plan {
    return { fields: change(stored), update: { stored, change } };
  }
}

export async function importEvents(
  events: ImportedEvent[],
  calendar: Calendar,
  user: { userId: UserId; zone: string },
  report: Report,
): Promise<void> {
  const { userId, zone } = user;
  const planner = new EventPlanner(new Set(events.map(({ event }) => event.uid)), zone);
  for await (const stored of everyRecord((page) => calendar.list(userId, page))) planner.know(stored);

  const [batch, pacer, seen] = [new WriteBatch(report), new Pacer(), new Set<string>()];
  for (const imported of events) {
    if (pacer.due) await pacer.rest();
    const { line, event } = imported;
    if (seen.has(event.uid)) {
      report.count(line, 'unchanged');
      continue;
    }
    seen.add(event.uid);
    const { fields, update } = report.attempt(line, () => planner.plan(imported)) ?? {};
    if (!fields) continue;
    const unchanged = update && isDeepStrictEqual({ ...update.stored, ...fields }, update.stored);
    report.count(line, !update ? 'created' : unchanged ? 'unchanged' : 'updated', fields);
    if (unchanged) continue;
    await batch.add(line, () =>
      update
        ? calendar.rewrite(userId, update.stored.id, update.change)
        : calendar.create(userId, fields, originOf(event.uid)),
    );
    // A batch runs without a pause, so it takes few of the series that are slow to write. Instances of one would race.
    if (imported.instanceOf ?? fields.overrides.length + fields.extraDates.length + fields.cancelledDates.length > 100)
      await batch.flush();
  }
  await batch.flush();
}
