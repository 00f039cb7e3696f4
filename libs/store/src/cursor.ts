import { DomainError } from '@edgeai/errors';
import { z } from 'zod';
import type { Order, Row } from './driver';

export function encodeCursor(row: Row, key: string): string {
  return Buffer.from(JSON.stringify([key, row.keys[key], row.id])).toString('base64url');
}

export function decodeCursor(cursor: string, key: string, numeric: boolean): Order['after'] {
  try {
    const [, value, id] = z
      .tuple([z.literal(key), numeric ? z.number() : z.string(), z.string()])
      .parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    return { value, id };
  } catch (cause) {
    throw new DomainError('invalid_cursor', 'cursor: must be the nextCursor of an earlier page of this list', {
      cause,
    });
  }
}
