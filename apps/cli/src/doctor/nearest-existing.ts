import { existsSync } from 'node:fs';
import { dirname } from 'node:path';

/** The path itself, or the folder above it in which it would be made. */
export function nearestExisting(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}
