import { readWhen } from '@edgeai/dates';
import { findWellKnownPlace, labelOf, type Place } from '@edgeai/places';
import { FixedOffsetZone, IANAZone, type Zone } from 'luxon';
import type { ClockContext } from './clock-context';

export interface NamedZone {
  zone: Zone;
  /** Completes "It is 09:00 …". */
  where: string;
}

const HERE = /^(?:here|me|my|mine|local|our|home|my location)$/i;
const SUFFIX = /(?: standard| daylight| summer)? time(?: ?zone)?$| (?:time)?zone$/i;
const ABBREVIATION = /^(?:[a-z]{1,4}t|msk|(?:utc|gmt)(?: ?[+-][\d:]{1,5})?)$/i;
const BELT = /^(?:pacific|mountain|central|eastern|(?:east|west) coast|central european)$/i;
/** No place keeps this offset, so a reading that has it named no zone. */
const NOWHERE = FixedOffsetZone.instance(1);

/** The date grammar knows the zones, and gives one up only as part of a time. */
function zoneCalled(name: string, { now, locale }: ClockContext): Zone | undefined {
  const read = (from: ClockContext['now']): Zone | undefined => {
    const reading = readWhen(`12:00 ${name}`, { now: from, locale, prefer: 'future' });
    return reading.status === 'found' && reading.rest === '' ? reading.value.start.zone : undefined;
  };
  const elsewhere = now.setZone(NOWHERE);
  // The second reading is from the user's zone, which decides whose IST is meant.
  return elsewhere.isValid && read(elsewhere)?.equals(NOWHERE) === false ? read(now) : undefined;
}

/** Finds the zone of a place, an IANA name, an abbreviation or an offset. */
export async function findZone(
  words: string,
  context: ClockContext,
  find: (name: string) => Promise<Place | undefined> = findWellKnownPlace,
): Promise<NamedZone | undefined> {
  const name = words.trim().replace(SUFFIX, '');
  const short = name.replace(/^the /i, '');
  if (HERE.test(name)) return { zone: context.now.zone, where: 'here' };
  if (/^[a-z]+(?:\/[\w+-]+){1,2}$/i.test(name)) {
    return IANAZone.isValidZone(name) ? { zone: IANAZone.create(name), where: `in ${name}` } : undefined;
  }
  const belt = BELT.test(short) ? zoneCalled(`${short} time`, context) : undefined;
  if (belt) return { zone: belt, where: `in ${belt.name}` };
  const abbreviated = ABBREVIATION.test(short) ? zoneCalled(short.toUpperCase(), context) : undefined;
  if (abbreviated)
    return { zone: abbreviated, where: `in ${abbreviated.isUniversal ? short.toUpperCase() : abbreviated.name}` };
  const place = await find(name);
  return place && { zone: IANAZone.create(place.timeZone), where: `in ${labelOf(place)}` };
}
