import { completeEvent, eventSchema } from '@edgeai/calendar';
import { journalEntrySchema } from '@edgeai/journal';
import { connectionSchema } from '@edgeai/people';
import { z } from 'zod';
import { section } from '../section';

const kept = { requestDigest: z.string().max(100).optional() };

export const connections = section({
  name: 'connections',
  collection: 'connections',
  schema: connectionSchema.omit({ id: true }).extend(kept),
});

export const journal = section({
  name: 'journal',
  collection: 'journal',
  schema: journalEntrySchema.omit({ id: true }).extend(kept),
});

const eventLine = eventSchema.omit({ id: true, recurrenceId: true }).extend(kept);

export const events = section<z.infer<typeof eventLine>>({
  name: 'events',
  collection: 'events',
  schema: eventLine,
  adopt: (line, { insert }) => insert({ ...line, ...completeEvent(line, line.timeZone) }),
});
