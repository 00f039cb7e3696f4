import { LRUCache } from 'lru-cache';
import { IANAZone } from 'luxon';

// A wall time is what a zone's clocks show, counted in milliseconds as if it were UTC. Days are then all one length.

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const FIRST_TIME = Date.parse('0001-01-01T00:00:00Z');
export const LAST_TIME = Date.parse('9999-12-30T00:00:00Z');

/** Asking Intl for an offset takes longer than everything else that an occurrence needs. */
const midnightOffsets = new LRUCache<string, number>({ max: 50_000 });

function exactOffset(instant: number, zone: string): number {
  return Math.round(IANAZone.create(zone).offset(instant) * MINUTE);
}

function midnightOffset(day: number, zone: string): number {
  const key = `${zone} ${day}`;
  let offset = midnightOffsets.get(key);
  if (offset === undefined) midnightOffsets.set(key, (offset = exactOffset(day * DAY, zone)));
  return offset;
}

export function offsetAt(instant: number, zone: string): number {
  if (zone === 'UTC' || !Number.isFinite(instant)) return 0;
  const day = dayOf(instant);
  const offset = midnightOffset(day, zone);
  return offset === midnightOffset(day + 1, zone) ? offset : exactOffset(instant, zone);
}

export function toWall(instant: number, zone: string): number {
  return instant + offsetAt(instant, zone);
}

/** As RFC 5545 has it: a repeated time is the first of the two, and a skipped one takes the offset before the gap. */
export function fromWall(wall: number, zone: string): number {
  const [before, after] = [offsetAt(wall - DAY, zone), offsetAt(wall + DAY, zone)];
  if (before === after || offsetAt(wall - before, zone) === before) return wall - before;
  return offsetAt(wall - after, zone) === after ? wall - after : wall - before;
}

export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function dayOf(wall: number): number {
  return Math.floor(wall / DAY);
}

/** Monday is 0. */
export function weekdayOf(day: number): number {
  return modulo(day + 3, 7);
}

/** `month` counts from 0 and may run over into other years. */
export function firstDayOf(year: number, month: number): number {
  return new Date(0).setUTCFullYear(year, month, 1) / DAY;
}
