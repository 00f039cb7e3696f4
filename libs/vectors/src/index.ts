export { openVectors } from './open-vectors';
export * from './vectors';
