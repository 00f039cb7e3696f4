export { MAX_BODY_BYTES } from './http-adapter';
export { Public } from './public-route';
export { LOGGER, type Named, provide, SETTINGS } from './providers';
export type { ServiceDefinition } from './service-definition';
export { startServices } from './start-services';
export { connectStore, lockDataFolder, storeOptions } from './open-backends';
