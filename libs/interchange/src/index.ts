export { Exporter } from './exporter';
export { type ImportOptions, importOptionsSchema, MAX_IMPORT_BYTES } from './import-options';
export { Importer } from './importer';
export { type ImportResult, importResultSchema } from './report';
export * from './journal-importer';
