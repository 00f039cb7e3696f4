import type { Index, Table } from './driver';

export type EncryptionPolicy = 'all' | 'selective';

/** A value that queries can use. Returning null leaves the record out of queries on that key. */
export type KeyDefinition<Document> =
  /** A time or a count, stored as it is. */
  | { kind: 'number'; of: (document: Document) => number | null }
  /** An id or a digest that the server made, stored as it is. */
  | { kind: 'id'; of: (document: Document) => string | null }
  /** A user's text, stored as a keyed hash. It supports equality only. */
  | { kind: 'text'; of: (document: Document) => string | null }
  /** Several pieces of text, each stored as a keyed hash. Declare one index for it: this key, then a number key. */
  | { kind: 'terms'; of: (document: Document) => readonly string[] };

/** The whole document is sealed. Only its declared keys can be seen, so a new field is private by default. */
export interface CollectionDefinition<Document, Key extends string> {
  name: string;
  keys: Record<Key, KeyDefinition<Document>>;
  indexes: readonly Index<NoInfer<Key>>[];
  /** When the record disappears, in milliseconds since the epoch. */
  expiresAt?: (document: Document) => number | null;
  /** Whether the `selective` policy leaves this record in plain text. */
  plainWhenSelective?: (document: Document) => boolean;
}

export function tableOf<Document, Key extends string>(definition: CollectionDefinition<Document, Key>): Table {
  const keys = Object.keys(definition.keys);
  // These names go into SQL statements and MongoDB field paths.
  const unsafe = [definition.name, ...keys].find((name) => !/^[a-z][a-zA-Z\d]*$/.test(name));
  if (unsafe !== undefined) throw new Error(`"${unsafe}" is not a valid collection or key name`);
  const termKeys = keys.filter((key) => definition.keys[key as Key].kind === 'terms');
  return {
    name: definition.name,
    keys,
    termKeys,
    expires: definition.expiresAt !== undefined,
    indexes: definition.indexes,
  };
}
