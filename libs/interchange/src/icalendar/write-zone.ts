import { DAY, firstDayOf, MINUTE, offsetAt } from '@edgeai/calendar';

const YEARS_AHEAD = 20;
/** No zone changes its clocks twice in so short a time. */
const STEP = 14 * DAY;

export function basicFormat(wall: number): string {
  return new Date(wall).toISOString().slice(0, 19).replace(/[-:]/g, '');
}

function offsetText(offset: number): string {
  return (offset < 0 ? '-' : '+') + basicFormat(Math.abs(offset)).slice(9).replace(/00$/, '');
}

function observance(instant: number, before: number, after: number): string[] {
  const kind = after > before ? 'DAYLIGHT' : 'STANDARD';
  return [
    `BEGIN:${kind}`,
    `DTSTART:${basicFormat(instant + before)}`,
    `TZOFFSETFROM:${offsetText(before)}`,
    `TZOFFSETTO:${offsetText(after)}`,
    `END:${kind}`,
  ];
}

/** A VTIMEZONE for programs that do not know IANA names: each change from a year until twenty years from now. */
export function writeZone(zone: string, firstYear: number): string[] {
  const thisYear = new Date().getUTCFullYear();
  const from = firstDayOf(Math.min(Math.max(firstYear, 1970), thisYear), 0) * DAY - DAY;
  const lines = observance(from, offsetAt(from, zone), offsetAt(from, zone));
  for (let at = from; at < firstDayOf(thisYear + YEARS_AHEAD, 0) * DAY; at += STEP) {
    const before = offsetAt(at, zone);
    if (offsetAt(at + STEP, zone) === before) continue;
    let [low, high] = [at, at + STEP];
    while (high - low > MINUTE) {
      const middle = low + Math.floor((high - low) / 2 / MINUTE) * MINUTE;
      if (offsetAt(middle, zone) === before) low = middle;
      else high = middle;
    }
    lines.push(...observance(high, before, offsetAt(high, zone)));
  }
  return ['BEGIN:VTIMEZONE', `TZID:${zone}`, ...lines, 'END:VTIMEZONE'];
}
