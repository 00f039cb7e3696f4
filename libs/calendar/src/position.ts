import { DomainError } from '@edgeai/errors';
import { z } from 'zod';
import { DAY, FIRST_TIME, LAST_TIME } from './wall-time';

const instant = z
  .number()
  .min(FIRST_TIME - DAY)
  .max(LAST_TIME + 3 * DAY);
const positionSchema = z.tuple([instant, z.string(), z.string()]);

/** An occurrence's place in a list: its start for the user, its series and its original start. */
export type Position = z.infer<typeof positionSchema>;

function compareText(one: string, other: string): number {
  return Number(one > other) - Number(one < other);
}

export function comparePositions(one: Position, other: Position): number {
  return one[0] - other[0] || compareText(one[1], other[1]) || compareText(one[2], other[2]);
}

export function cursorAt(position: Position): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

export function positionAt(cursor: string): Position {
  try {
    return positionSchema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch (cause) {
    throw new DomainError('invalid_cursor', 'cursor: must be the nextCursor of an earlier page of this range', {
      cause,
    });
  }
}
