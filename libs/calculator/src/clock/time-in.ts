import { findPlace } from '@edgeai/places';
import { refusal } from '../refusal';
import type { ClockContext } from './clock-context';
import { findZone, type NamedZone } from './find-zone';
import { wordDate, wordOffset, wordTime } from './wording';

export function wordTimeIn({ zone, where }: NamedZone, context: ClockContext): string {
  const time = context.now.setZone(zone);
  const place = where === 'here' ? '' : ` ${where}`;
  return `It is ${wordTime(time, context)} on ${wordDate(time, context)}${place} (${wordOffset(time)}).`;
}

/** The time and date in a place or zone, or else in the user's own. */
export async function timeIn(place: string | undefined, context: ClockContext): Promise<string> {
  const name = place === undefined || place.trim() === '' ? 'here' : place.slice(0, 200);
  const zone = await findZone(name, context, findPlace);
  if (!zone) throw refusal(`I do not know a place or time zone called "${name}". Give a town and its country.`);
  return wordTimeIn(zone, context);
}
