import type { City } from './cities';

export type ZoneAt = (latitude: number, longitude: number) => string;

/** Node 20 has the property, and later versions the method. */
interface ZonedLocale extends Intl.Locale {
  timeZones?: string[];
  getTimeZones?: () => string[] | undefined;
}

const SEARCH_DEGREES = [0.1, 0.25, 0.5, 1];
const DIRECTIONS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
] as const;

/** Intl lists Asia/Kolkata as Asia/Calcutta. Undefined for a zone that is newer than its data. */
function listedName(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The map of zones is coarse, and puts some towns across a border. They get the nearest zone of their own country. */
export function zoneOfCity({ latitude, longitude, countryCode }: City, zoneAt: ZoneAt): string {
  const locale: ZonedLocale = new Intl.Locale('und', { region: countryCode });
  const national = locale.getTimeZones?.() ?? locale.timeZones ?? [];
  const isNational = (zone: string): boolean => national.includes(zone) || national.includes(listedName(zone) ?? '');
  const mapped = zoneAt(latitude, longitude);
  if (isNational(mapped)) return mapped;
  const nearby = SEARCH_DEGREES.flatMap((step) =>
    DIRECTIONS.map(([north, east]) => [latitude + north * step, longitude + east * step] as const),
  )
    .filter(([north, east]) => Math.abs(north) <= 90 && Math.abs(east) <= 180)
    .map(([north, east]) => zoneAt(north, east));
  return [...new Set(nearby)].find(isNational) ?? (national.length === 1 ? national[0] : undefined) ?? mapped;
}
