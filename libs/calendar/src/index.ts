export { Calendar } from './calendar';
export * from './event';
export { inZone } from './event-time';
