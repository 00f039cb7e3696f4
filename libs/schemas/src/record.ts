import { z } from 'zod';

/** The members the server gives every record. */
export const recordFields = {
  id: z.string(),
  createdAt: z.iso.datetime(),
  updatedAt: z.iso.datetime(),
};

export interface RecordFields {
  id: string;
  createdAt: string;
  updatedAt: string;
}

const ignored = z.string().optional().describe('Ignored, so that a record can be sent back as it was read.');

/** Spread into the schema of a `PATCH`. */
export const echoedRecordFields = { id: ignored, createdAt: ignored, updatedAt: ignored };

export const recordIdSchema = z.string().min(1).max(200);

export const idempotencyKeySchema = z.string().min(1, 'must not be empty').max(255);
