export { createLogger, type Logger } from './create-logger';
export { every, type Repeating } from './every';
export { type Counter, type Histogram, Metrics, type Sample } from './metrics/metrics';
