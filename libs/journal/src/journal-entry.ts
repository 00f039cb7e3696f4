import {
  echoedRecordFields,
  excerpt,
  instantSchema,
  recordFields,
  recordIdSchema,
  requiredText,
} from '@edgeai/schemas';
import { z } from 'zod';

const fields = z.strictObject({
  text: requiredText(100_000),
  writtenAt: instantSchema,
  mentions: z
    .array(recordIdSchema)
    .max(500)
    .describe('The ids of the connections it names. Found from the text unless given.'),
});
export type JournalEntryFields = z.infer<typeof fields>;

export const journalEntrySchema = z.object({ ...recordFields, ...fields.shape }).meta({ id: 'JournalEntry' });
export type JournalEntry = z.infer<typeof journalEntrySchema>;

export const newJournalEntrySchema = fields
  .partial({ writtenAt: true, mentions: true })
  .meta({ id: 'NewJournalEntry' });
export type NewJournalEntry = z.infer<typeof newJournalEntrySchema>;

export const journalEntryChangesSchema = fields
  .partial()
  .extend(echoedRecordFields)
  .meta({ id: 'JournalEntryChanges' });
export type JournalEntryChanges = z.infer<typeof journalEntryChangesSchema>;

/** An entry has no title of its own, so its opening words stand for one. */
export function entryTitle({ text }: Pick<JournalEntry, 'text'>): string {
  return excerpt(text.trimStart().slice(0, 200), 60);
}
