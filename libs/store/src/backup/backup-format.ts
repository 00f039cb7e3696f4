import { createHash } from 'node:crypto';
import { UserKey } from '@edgeai/crypto';
import { z } from 'zod';
import type { Row } from '../driver';
import { masterKeySchema } from '../header';
import { TABLE_NAME } from './whole-store';

// A backup is a line with its version, and then frames, each after its length in four bytes:
//   the head    JSON in the clear, followed by its SHA-256
//   batches     sealed with the file's own key, and bound to the head and to their place
//   the end     sealed likewise, and empty
export const SIGNATURE = 'EDGEAI-BACKUP ';
export const VERSION = 1;
/** In whose name the master key wraps the file's key. No user can have it. */
export const KEY_OWNER = '\u0001backup';

export const headSchema = z.object({
  createdAt: z.iso.datetime(),
  storeFormat: z.int(),
  masterKey: masterKeySchema,
  fileKey: z.base64(),
});
export type Head = z.infer<typeof headSchema>;

export interface Batch {
  table: string;
  rows: Row[];
}

const nameSchema = z.string().regex(TABLE_NAME);
const listingSchema = z.object({
  table: nameSchema,
  rows: z.array(
    z.object({
      userId: z.string(),
      id: z.string(),
      version: z.int(),
      keys: z.record(nameSchema, z.union([z.string(), z.number(), z.array(z.string())])),
      expiresAt: z.number().optional(),
      plain: z.string().optional(),
      bytes: z.int(),
    }),
  ),
});

export function sha256(bytes: Buffer): Buffer {
  return createHash('sha256').update(bytes).digest();
}

export function framed(...parts: Buffer[]): Buffer {
  const frame = Buffer.concat([Buffer.alloc(4), ...parts]);
  frame.writeUInt32BE(frame.length - 4);
  return frame;
}

/** A frame of JSON that lists the rows, and then their sealed bytes. */
export function encodeBatch({ table, rows }: Batch): Buffer {
  const listing = { table, rows: rows.map(({ sealed, ...row }) => ({ ...row, bytes: sealed.length })) };
  return Buffer.concat([framed(Buffer.from(JSON.stringify(listing))), ...rows.map(({ sealed }) => sealed)]);
}

export function decodeBatch(encoded: Buffer): Batch {
  let at = 4 + encoded.readUInt32BE();
  const { table, rows } = listingSchema.parse(JSON.parse(encoded.toString('utf8', 4, at)));
  return { table, rows: rows.map(({ bytes, ...row }) => ({ ...row, sealed: encoded.subarray(at, (at += bytes)) })) };
}

/** Seals or opens the frames of one file in their order, so that none can be dropped, repeated or moved. */
export class FrameSeal {
  private readonly key: UserKey;
  private place = 0;

  constructor(
    fileKey: Buffer,
    private readonly headDigest: Buffer,
  ) {
    this.key = new UserKey(KEY_OWNER, fileKey);
  }

  seal(content: Buffer): Buffer {
    return this.key.sealBytes(this.nextBinding(), content);
  }

  open(sealed: Buffer): Buffer {
    return this.key.openBytes(this.nextBinding(), sealed);
  }

  private nextBinding(): string[] {
    return [this.headDigest.toString('hex'), String(this.place++)];
  }
}
