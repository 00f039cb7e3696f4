import { kilometresBetween } from './kilometres-between';
import { labelOf, type Place } from './place';

const KILOMETRES_IN_MILE = 1.609344;

/** A city is not a point, so more than three digits would be false precision. */
function rounded(distance: number): string {
  const kept = distance < 10 ? distance.toFixed(1) : distance < 1000 ? distance.toFixed(0) : distance.toPrecision(3);
  return Number(kept).toLocaleString('en-US');
}

export function wordDistance(from: Place, to: Place): string {
  const kilometres = kilometresBetween(from, to);
  const distance = `${rounded(kilometres)} km (${rounded(kilometres / KILOMETRES_IN_MILE)} miles)`;
  return `From ${labelOf(from)} to ${labelOf(to)} is about ${distance} in a straight line.`;
}
