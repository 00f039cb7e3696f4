export type { Collection, Query, Stored } from './collection';
export type { CollectionDefinition, EncryptionPolicy } from './collection-definition';
export { openStore, type StoreOptions } from './open-store';
export { Records, type Origin } from './records';
export { Store } from './store';
