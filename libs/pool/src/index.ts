export { modelsThatFit, quantisations } from './fit/models-that-fit';
export { Pool } from './pool';
export { modelDemand } from './admin/model-demand';
export { QueueAdmin } from './admin/queue-admin';
