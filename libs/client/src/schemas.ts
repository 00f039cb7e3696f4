import type { components } from './schema';

/** The API's named types, such as `Schemas['Connection']`. */
export type Schemas = components['schemas'];
