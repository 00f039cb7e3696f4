import { echoedRecordFields, freeText, instantSchema, label, pageQuerySchema, recordFields } from '@edgeai/schemas';
import { z } from 'zod';

const LEAP_YEAR = '2000';

const birthdaySchema = z
  .string()
  .regex(/^(\d{4}|-)-\d\d-\d\d$/, { error: 'must be YYYY-MM-DD, or --MM-DD without a year', abort: true })
  .refine((text) => z.iso.date().safeParse(text.replace(/^-/, LEAP_YEAR)).success, 'is not a real date');

const fields = z.strictObject({
  name: label(200),
  emails: z.array(label(320).regex(/^[^\s@]+@[^\s@]+$/, 'must be an email address')).max(50),
  phones: z.array(label(100)).max(50),
  company: freeText(200).trim().nullable(),
  category: freeText(100).trim().nullable(),
  birthday: birthdaySchema.nullable(),
  notes: freeText(32_000).nullable(),
  lastContactAt: instantSchema.nullable(),
  cadenceDays: z.int().min(1).max(3650).nullable().describe('How often the user means to be in touch.'),
  uid: label(500).nullable().describe('The id it had in the address book it was imported from.'),
});
export type ConnectionFields = z.infer<typeof fields>;

export const connectionSchema = z.object({ ...recordFields, ...fields.shape }).meta({ id: 'Connection' });
export type Connection = z.infer<typeof connectionSchema>;

export const newConnectionSchema = fields.partial().extend({ name: fields.shape.name }).meta({ id: 'NewConnection' });
export type NewConnection = z.infer<typeof newConnectionSchema>;

export const connectionChangesSchema = fields.partial().extend(echoedRecordFields).meta({ id: 'ConnectionChanges' });
export type ConnectionChanges = z.infer<typeof connectionChangesSchema>;

export const connectionQuerySchema = pageQuerySchema.extend({
  q: freeText(200)
    .optional()
    .describe('Each of its words must occur in the name, company, category, notes, or an email address or phone.'),
  order: z
    .enum(['added', 'reconnect'])
    .optional()
    .describe('`reconnect` gives those past their cadence, most overdue first; then those without one, stalest first.'),
});
export type ConnectionQuery = z.infer<typeof connectionQuerySchema>;
