import { echoedRecordFields, freeText, label, momentSchema, pageQuerySchema, recordFields } from '@edgeai/schemas';
import { timeZoneSchema } from '@edgeai/schemas';
import { z } from 'zod';

const fields = z.strictObject({
  title: label(500),
  start: momentSchema.describe(
    "A date for an all-day event; otherwise a time, which is read back in the event's zone.",
  ),
  end: momentSchema.describe('Exclusive. By default an hour after the start, or the next day for an all-day event.'),
  allDay: z.boolean(),
  timeZone: timeZoneSchema,
  location: freeText(1000).trim().nullable(),
  notes: freeText(32_000).nullable(),
});
export type EventFields = z.infer<typeof fields>;

export const eventSchema = z.object({ ...recordFields, ...fields.shape }).meta({ id: 'Event' });
export type CalendarEvent = z.infer<typeof eventSchema>;

export const newEventSchema = fields
  .partial({ end: true, allDay: true, timeZone: true, location: true, notes: true })
  .meta({ id: 'NewEvent' });
export type NewEvent = z.infer<typeof newEventSchema>;

export const eventChangesSchema = fields.partial().extend(echoedRecordFields).meta({ id: 'EventChanges' });
export type EventChanges = z.infer<typeof eventChangesSchema>;

// A plus sign that was not escaped in the query string arrives as a space.
const boundSchema = z
  .string()
  .overwrite((text) => text.replace(/ (?=\d\d:\d\d$)/, (space) => (text.includes('T') ? '+' : space)))
  .pipe(momentSchema);

export const eventQuerySchema = pageQuerySchema.extend({
  from: boundSchema.optional().describe("An instant, or a date or time in the user's zone."),
  to: boundSchema.optional().describe('The same, exclusive.'),
});
export type EventQuery = z.infer<typeof eventQuerySchema>;
