export * from './connection';
export { Connections, quietSince } from './connections';
export { foldName } from './fold-name';
