export { type Fit, type FitQuestion, modelsThatFit, quantisations } from './fit/models-that-fit';
export { Pool } from './pool';
export { QueueAdmin } from './admin/queue-admin';
