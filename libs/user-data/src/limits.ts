const MEGABYTE = 1024 * 1024;

export const MAX_ARCHIVE_BYTES = 2048 * MEGABYTE;
export const MAX_ENTRIES = 100_000;
/** MongoDB's limit for a document, less room for its keys. */
export const MAX_RECORD_BYTES = 15 * MEGABYTE;
export const MAX_NESTING = 100;

/** Our own exports unpack to about ten times their size, but a single dull file can do far better. */
export function mostUnpackedBytes(archiveBytes: number): number {
  return Math.min(256 * MEGABYTE + 50 * archiveBytes, 8192 * MEGABYTE);
}
