import { joined } from './lists';

const units: Record<string, string> = {
  HOURLY: 'hour',
  DAILY: 'day',
  WEEKLY: 'week',
  MONTHLY: 'month',
  YEARLY: 'year',
};
const weekdays: Record<string, string> = {
  MO: 'Monday',
  TU: 'Tuesday',
  WE: 'Wednesday',
  TH: 'Thursday',
  FR: 'Friday',
  SA: 'Saturday',
  SU: 'Sunday',
};
const ordinals: Record<string, string> = { 1: 'first', 2: 'second', 3: 'third', 4: 'fourth', 5: 'fifth', '-1': 'last' };

function dayName(code: string): string {
  const [weekday, ordinal] = [weekdays[code.slice(-2)] ?? code, ordinals[code.slice(0, -2)]];
  return ordinal ? `the ${ordinal} ${weekday}` : weekday;
}

/** "every 2 weeks on Monday and Friday, 6 times", so that the user can check how their words were read. */
export function repetitionText(rule: string): string {
  const parts = new Map(rule.split(';').map((part) => part.split('=') as [string, string]));
  const [unit, interval] = [units[parts.get('FREQ') ?? ''] ?? 'time', parts.get('INTERVAL') ?? '1'];
  const [days, count, until] = [parts.get('BYDAY'), parts.get('COUNT'), parts.get('UNTIL')];
  const every = interval === '1' ? `every ${unit}` : `every ${interval} ${unit}s`;
  const pattern =
    days === 'MO,TU,WE,TH,FR' && interval === '1'
      ? 'every weekday'
      : every + (days ? ` on ${joined(days.split(',').map(dayName))}` : '');
  return (
    pattern +
    (count ? `, ${count} times` : '') +
    (until ? `, until ${until.replace(/^(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3')}` : '')
  );
}
