export { upcomingBirthdays, type Birthday } from './birthdays';
export * from './connection';
export { Connections, dueAt } from './connections';
export { findMentions, type Mention, surelyMentioned } from './mentions';
