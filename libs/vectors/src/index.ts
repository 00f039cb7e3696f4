export { openVectors, type VectorsOptions } from './open-vectors';
export * from './vectors';
