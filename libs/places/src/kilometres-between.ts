import type { Coordinates } from './place';

const MEAN_EARTH_RADIUS = 6371.0088;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;
const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;

/** The great-circle distance. */
export function kilometresBetween(a: Coordinates, b: Coordinates): number {
  const narrowing = Math.cos(radians(a.latitude)) * Math.cos(radians(b.latitude));
  const central = haversine(b.latitude - a.latitude) + narrowing * haversine(b.longitude - a.longitude);
  // Rounding can carry opposite points just past 1.
  return 2 * MEAN_EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(central)));
}
