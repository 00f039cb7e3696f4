export { createLogger, type Logger } from './create-logger';
export { every, type Repeating } from './every';
export { type Counter, type Histogram, Metrics } from './metrics/metrics';
export { openTracer } from './tracing/open-tracer';
export { noTracer, Tracer } from './tracing/tracer';
