import { completeEvent, type EventFields, type NewEvent } from '@edgeai/calendar';
import { mergedNotes } from '../notes';

/**
 * The file decides the title, the times and the rule. The user's notes stay, and so do the instances they added,
 * cancelled or moved, as long as the series still has the start and the rule that those refer to.
 */
export function mergedEvent(stored: EventFields, event: NewEvent, uid: string | null): EventFields {
  const given = completeEvent({ ...event, kind: event.kind ?? stored.kind }, stored.timeZone);
  const merged = {
    ...given,
    uid,
    location: given.location ?? stored.location,
    notes: mergedNotes(stored.notes, given.notes),
  };
  const ruleOf = ({ recurrence }: EventFields): string | undefined => recurrence?.replace(/;(COUNT|UNTIL)=\w+/g, '');
  if (given.start !== stored.start || ruleOf(given) !== ruleOf(stored)) return completeEvent(merged, stored.timeZone);

  const storedOverrides = new Map(stored.overrides.map((override) => [override.recurrenceId, override]));
  const overrides = given.overrides.map((override) => {
    const notes = storedOverrides.get(override.recurrenceId)?.notes;
    return notes ? { ...override, notes: mergedNotes(notes, override.notes ?? null) } : override;
  });
  const pattern = {
    extraDates: [...stored.extraDates, ...given.extraDates],
    cancelledDates: [...stored.cancelledDates, ...given.cancelledDates],
    overrides: [...stored.overrides, ...overrides],
  };
  return completeEvent({ ...merged, ...pattern }, stored.timeZone);
}
