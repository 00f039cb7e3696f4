export { createLogger, type Logger } from './create-logger';
export { every, type Repeating } from './every';
