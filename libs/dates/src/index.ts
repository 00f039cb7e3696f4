export { readBirthday } from './read-birthday';
export { readCadence } from './read-cadence';
export { readPeriod } from './read-period';
export { readShift } from './read-shift';
export { readWhen } from './read-when';
export type { DateContext, Period, Reading, When } from './reading';
export { compileRules as prepareDateRules } from './grammar/scan';
