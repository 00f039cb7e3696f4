import type { Coordinates } from '../place';

const PAIR = /^\(?([+-]?\d{1,2}(?:\.\d+)?)°? ?([ns])?, ?([+-]?\d{1,3}(?:\.\d+)?)°? ?([ew])?\)?$/i;

/** Reads "53.8, -1.55" or "53.8° N, 1.55° W". */
export function readCoordinates(text: string): Coordinates | undefined {
  const match = PAIR.exec(text);
  if (!match) return undefined;
  const latitude = Number(match[1]) * (match[2]?.toLowerCase() === 's' ? -1 : 1);
  const longitude = Number(match[3]) * (match[4]?.toLowerCase() === 'w' ? -1 : 1);
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? { latitude, longitude } : undefined;
}
