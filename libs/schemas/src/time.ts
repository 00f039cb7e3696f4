import { z } from 'zod';

/** Asking Intl is slow. Keyed by lower-cased name, this holds no more entries than there are zones. */
const knownZones = new Map<string, string>();

function resolveZone(name: string): string | undefined {
  // Newer versions of Node also accept bare offsets, which know nothing of daylight saving.
  if (!/^[a-z][\w+/-]{0,63}$/i.test(name)) return undefined;
  let resolved = knownZones.get(name.toLowerCase());
  if (resolved === undefined) {
    try {
      resolved = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
    } catch (error) {
      if ((error as Error).name === 'RangeError') return undefined;
      throw error;
    }
    knownZones.set(name.toLowerCase(), resolved);
  }
  // Only the letter case is corrected: Intl would also rename Asia/Kolkata to Asia/Calcutta.
  return resolved.toLowerCase() === name.toLowerCase() ? resolved : name;
}

export const timeZoneSchema = z
  .string()
  .refine((name) => resolveZone(name) !== undefined, 'unknown time zone; use an IANA name such as Europe/Berlin')
  .overwrite((name) => resolveZone(name) ?? name)
  .meta({ examples: ['Europe/Berlin'] });

const instantForms = [z.iso.datetime({ offset: true }), z.iso.datetime({ offset: true, precision: -1 })] as const;

export const instantSchema = z.union(instantForms, {
  error: 'must be an ISO 8601 instant with an offset, such as 2026-03-02T09:00:00+01:00',
});

/** An instant, or a date or wall time that a time zone completes. */
export const momentSchema = z.union([...instantForms, z.iso.datetime({ local: true }), z.iso.date()], {
  error: 'must be an ISO 8601 date or time, such as 2026-03-13 or 2026-03-13T12:00:00+01:00',
});

export function isDate(moment: string): boolean {
  return !moment.includes('T');
}
