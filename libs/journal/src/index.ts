export { Journal, type JournalFilter } from './journal';
export * from './journal-entry';
