export * from './document';
export { DocumentTexts, PART_CHARACTERS, type PartWriter } from './document-texts';
export { Documents } from './documents';
