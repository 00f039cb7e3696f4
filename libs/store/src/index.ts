export type { Collection, Query, Stored } from './collection';
export type { CollectionDefinition, EncryptionPolicy } from './collection-definition';
export { holdLock } from './hold-lock';
export { openStore, type StoreOptions } from './open-store';
export { Records, type Origin } from './records';
export type { Where } from './row-codec';
export { Store } from './store';
export { type Database, loadSqlite, type Statement } from './load-sqlite';
