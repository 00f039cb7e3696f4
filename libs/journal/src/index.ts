export { Journal } from './journal';
export * from './journal-entry';
