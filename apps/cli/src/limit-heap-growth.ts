import { setFlagsFromString } from 'node:v8';

/**
 * On a large machine V8 lets garbage grow to four times the live heap before it collects, and keeps that memory.
 * Minutes of steady work, such as a batch, get there. This makes it one and a half times.
 */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=50');
}
