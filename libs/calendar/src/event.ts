import { echoedRecordFields, freeText, label, momentSchema, pageQuerySchema, recordFields } from '@edgeai/schemas';
import { type RecordFields, timeZoneSchema } from '@edgeai/schemas';
import { z } from 'zod';

export const MAX_SERIES_DATES = 5000;
export const MAX_OVERRIDES = 2000;

const wording = {
  title: label(500),
  location: freeText(1000).trim().nullable(),
  notes: freeText(32_000).nullable(),
};

const overrideSchema = z
  .strictObject({
    recurrenceId: momentSchema.describe('The start that the series gives this instance.'),
    start: momentSchema,
    end: momentSchema,
    ...wording,
  })
  .partial({ title: true, location: true, notes: true });
export type Override = z.infer<typeof overrideSchema>;

const datesSchema = z.array(momentSchema).max(MAX_SERIES_DATES);

const fields = z.strictObject({
  ...wording,
  kind: z.enum(['event', 'reminder']),
  start: momentSchema.describe(
    "A date for an all-day event; otherwise a time, which is read back in the event's zone.",
  ),
  end: momentSchema.describe(
    'Exclusive. By default an hour after the start, the start of a reminder, or the next day for an all-day event.',
  ),
  allDay: z.boolean(),
  timeZone: timeZoneSchema,
  recurrence: label(2000).nullable().describe('An RFC 5545 RRULE value, such as FREQ=WEEKLY;BYDAY=MO,TH.'),
  extraDates: datesSchema.describe('Starts that the series has besides those of its rule.'),
  cancelledDates: datesSchema.describe('The original starts of cancelled instances.'),
  overrides: z.array(overrideSchema).max(MAX_OVERRIDES).describe('Moved or edited instances.'),
  uid: label(500).nullable().describe('The id it had in the calendar it was imported from.'),
});
export type EventFields = z.infer<typeof fields>;
export type EventKind = EventFields['kind'];
export type CalendarEvent = EventFields & RecordFields;

/** One instance. Its `id` is that of its series, which alone has the lists of extra, cancelled and moved dates. */
export type Occurrence = CalendarEvent & { recurrenceId: string | null };

export const eventSchema = z
  .object({
    ...recordFields,
    ...fields.shape,
    recurrenceId: momentSchema
      .nullable()
      .optional()
      .describe("Only in the list of a range: this instance's original start, or null for a single event."),
  })
  .meta({ id: 'Event' });

const givenFields = fields
  .extend({ overrides: z.array(overrideSchema.partial({ start: true, end: true })).max(MAX_OVERRIDES) })
  .partial();

export const newEventSchema = givenFields.required({ title: true, start: true }).meta({ id: 'NewEvent' });
export type NewEvent = z.infer<typeof newEventSchema>;

export const eventChangesSchema = givenFields
  .extend({
    ...echoedRecordFields,
    recurrenceId: z.null('names one instance; change it at /api/events/{id}/occurrences/{recurrenceId}').optional(),
  })
  .meta({ id: 'EventChanges' });
export type EventChanges = z.infer<typeof eventChangesSchema>;

export const occurrenceChangesSchema = overrideSchema
  .omit({ recurrenceId: true })
  .partial()
  .meta({ id: 'OccurrenceChanges' });
export type OccurrenceChanges = z.infer<typeof occurrenceChangesSchema>;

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
