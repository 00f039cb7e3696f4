export { Calendar, type OccurrenceQuery } from './calendar';
export { completeEvent } from './complete-event';
export * from './event';
export { inZone } from './event-time';
