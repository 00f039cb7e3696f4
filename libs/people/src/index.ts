export * from './connection';
export { Connections, quietSince } from './connections';
