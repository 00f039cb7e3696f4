import type { BatchShelves } from '@edgeai/batches';
import type { Conversations } from '@edgeai/conversations';
import type { Documents } from '@edgeai/documents';
import { DomainError } from '@edgeai/errors';
import type { Memory } from '@edgeai/memory';
import { parseInput, type UserId } from '@edgeai/schemas';
import type { Store } from '@edgeai/store';
import type { VoiceNotes } from '@edgeai/voice';
import { z } from 'zod';
import { MAX_RECORD_BYTES } from './limits';

export interface Shelves {
  store: Store;
  conversations: Conversations;
  documents: Documents;
  voiceNotes: VoiceNotes;
  memory: Memory;
  batches: BatchShelves;
}

export interface Exporting extends Shelves {
  userId: UserId;
  /** Adds a record's file to the archive, and gives its path there. */
  attach: (id: string, name: string, read: () => AsyncIterable<Buffer>) => string;
}

/** No record names a user: whoever sends the archive gets all of it. */
export interface Importing extends Shelves {
  userId: UserId;
  file: (path: string, maxBytes: number) => AsyncIterable<Buffer>;
  /** Runs once everything has been added, and once for each name. */
  afterwards: (name: string, work: () => Promise<unknown>) => void;
}

/** One collection, as a file of JSON lines. */
export interface Section {
  name: string;
  collection: string;
  /** Its records or their files can be megabytes each, so few are held at once. */
  isBulky: boolean;
  lines(exporting: Exporting): AsyncIterable<object>;
  /** False when the user has the record already. Throws `invalid_request` for one that has to be skipped. */
  adopt(line: unknown, importing: Importing): Promise<boolean>;
}

interface Definition<Document, Line> extends Pick<Section, 'name' | 'collection'> {
  isBulky?: boolean;
  /** By default the whole document. Undefined leaves the record out. */
  exported?: (document: Document, id: string, exporting: Exporting) => object | undefined | Promise<object>;
  /** Fields that it does not name are dropped. */
  schema: z.ZodType<Line>;
  /** By default, the line is the document. `insert` stores one under the line's id. */
  adopt?: (
    line: Line,
    importing: Importing & { id: string; insert: (document: Document) => Promise<boolean> },
  ) => Promise<boolean>;
}

const BULKY_PAGE_SIZE = 4;

/** Of the characters that the server's own ids have, as they go into the names of jobs and files. */
export const idSchema = z.string().regex(/^\w[\w.-]{0,99}$/, 'is not an id');
/** Milliseconds since the epoch, before the year 10000. */
export const timeSchema = z.number().min(0).max(253_402_300_799_999);

export function skip(reason: string): DomainError {
  return new DomainError('invalid_request', reason);
}

export function section<Document extends object, Line extends object = Document>(
  definition: Definition<Document, Line> & ([Line] extends [Document] ? unknown : { adopt: unknown }),
): Section {
  const { name, collection, isBulky = false, exported, schema, adopt } = definition;
  return {
    name,
    collection,
    isBulky,
    async *lines(exporting) {
      const records = exporting.store.named<Document>(collection);
      for await (const { id, document } of records.all(exporting.userId, isBulky ? BULKY_PAGE_SIZE : undefined)) {
        const fields = exported ? await exported(document, id, exporting) : document;
        if (fields) yield { id, ...fields };
      }
    },
    adopt(given, importing) {
      const { id } = parseInput(z.object({ id: idSchema }), given, 'record');
      const line = parseInput(schema, given, 'record');
      const insert = async (document: object): Promise<boolean> => {
        if (Buffer.byteLength(JSON.stringify(document)) > MAX_RECORD_BYTES) throw skip('It is too large to store.');
        return (await importing.store.named(collection).insert(importing.userId, id, document)) !== undefined;
      };
      return adopt ? adopt(line, { ...importing, id, insert }) : insert(line);
    },
  };
}
