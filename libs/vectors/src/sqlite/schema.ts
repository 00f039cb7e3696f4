/** Raise it with any change to the tables or to what is packed in them. A file in another format is replaced. */
export const FORMAT = 2;

export const CATALOGUE = `
  CREATE TABLE IF NOT EXISTS collections (name TEXT PRIMARY KEY, dimensions INTEGER NOT NULL);
  CREATE TABLE IF NOT EXISTS aliases (
    name TEXT PRIMARY KEY,
    collection TEXT NOT NULL REFERENCES collections ON DELETE CASCADE
  );
  PRAGMA user_version = ${FORMAT};`;

/** In SQL for one collection, `$points` stands for that collection's table or index of this name. */
export function forCollection(collection: string, sql: string): string {
  return sql.replaceAll(/\$(\w+)/g, `"${collection}.$1"`);
}

export const CREATE_TABLES = `
  CREATE TABLE $blocks (
    id INTEGER PRIMARY KEY, userId TEXT NOT NULL, kind TEXT NOT NULL, size INTEGER NOT NULL, withTerms INTEGER NOT NULL
  );
  CREATE INDEX $blocksByOwner ON $blocks (userId, kind, size);

  CREATE TABLE $points (
    id INTEGER PRIMARY KEY, userId TEXT NOT NULL, kind TEXT NOT NULL, recordId TEXT NOT NULL, revision TEXT NOT NULL,
    part INTEGER NOT NULL, section INTEGER NOT NULL, start INTEGER NOT NULL, "end" INTEGER NOT NULL,
    terms BLOB NOT NULL, dense BLOB
  );
  CREATE UNIQUE INDEX $pointsByPlace ON $points (userId, recordId, kind, revision, part, section, start, "end");
  CREATE INDEX $pointsLackingDense ON $points (id) WHERE dense IS NULL;

  CREATE TABLE $sketches (block INTEGER PRIMARY KEY, packed BLOB NOT NULL);
  CREATE TABLE $postings (block INTEGER, term INTEGER, packed BLOB NOT NULL, PRIMARY KEY (block, term)) WITHOUT ROWID;`;

export const DROP_TABLES = 'DROP TABLE $blocks; DROP TABLE $points; DROP TABLE $sketches; DROP TABLE $postings;';
