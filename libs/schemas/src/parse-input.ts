import { DomainError } from '@edgeai/errors';
import type { z } from 'zod';

const MAX_REPORTED_FAULTS = 10;
const MAX_FAULT_LENGTH = 300;

export interface FieldFault {
  field: string;
  message: string;
}

export function invalidRequest(...faults: FieldFault[]): DomainError {
  const errors = faults
    .slice(0, MAX_REPORTED_FAULTS)
    .map(({ field, message }) => ({ field, message: message.slice(0, MAX_FAULT_LENGTH) }));
  const summary = errors.map(({ field, message }) => `${field}: ${message}`).join('; ');
  return new DomainError('invalid_request', summary, { details: { errors } });
}

/** Parses what a caller sent. `subject` names the value itself, for a fault that belongs to no field. */
export function parseInput<Output>(schema: z.ZodType<Output>, input: unknown, subject: string): Output {
  const result = schema.safeParse(input, { error: (issue) => (issue.input === undefined ? 'is required' : undefined) });
  if (result.success) return result.data;
  throw invalidRequest(
    ...result.error.issues
      .slice(0, MAX_REPORTED_FAULTS)
      .map(({ path, message }) => ({ field: path.join('.') || subject, message })),
  );
}
