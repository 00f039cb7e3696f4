import type { Day } from '../records/days';
import { lastDayOf, partsOf, UNITS, WEEKDAYS } from './repeat';

export const WEEKDAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const PLACES: Partial<Record<string, string>> = { 1: 'first', 2: 'second', 3: 'third', 4: 'fourth', '-1': 'last' };
const CUSTOM = 'Repeats by a rule of its own';

function weekdayName(part: string): string | undefined {
  const name = WEEKDAY_NAMES[WEEKDAYS.indexOf(part.slice(-2))];
  const place = PLACES[part.slice(0, -2)];
  return part.length === 2 ? name : place && name && `the ${place} ${name}`;
}

/** In words, unless the words would leave a part of the rule out. */
export function describeRule(rule: string, zone: string, formatDay: (day: Day) => string): string {
  const { FREQ = '', INTERVAL, BYDAY, BYMONTHDAY, UNTIL, COUNT, WKST, ...rest } = partsOf(rule);
  const weekdays = BYDAY?.split(',').map(weekdayName) ?? [];
  const names = weekdays.filter((name) => name !== undefined);
  const isPlain = FREQ in UNITS && Object.keys(rest).length === 0 && names.length === weekdays.length;
  if (!isPlain || (BYMONTHDAY && (BYDAY || FREQ !== 'MONTHLY' || !/^\d+$/.test(BYMONTHDAY)))) return CUSTOM;
  const unit = UNITS[FREQ as keyof typeof UNITS];
  const days = BYDAY === 'MO,TU,WE,TH,FR' ? 'weekdays' : new Intl.ListFormat('en-GB').format(names);
  return [
    INTERVAL ? `Every ${INTERVAL} ${unit}s` : `Every ${unit}`,
    days && ` on ${days}`,
    BYMONTHDAY && ` on day ${BYMONTHDAY}`,
    COUNT && (COUNT === '1' ? ', once' : `, ${COUNT} times`),
    UNTIL && `, until ${formatDay(lastDayOf(UNTIL, zone))}`,
  ].join('');
}
