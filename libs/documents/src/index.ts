export * from './document';
export { PART_CHARACTERS } from './document-texts';
export { Documents } from './documents';
