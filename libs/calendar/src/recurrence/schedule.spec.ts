import fc from 'fast-check';
import { DAY } from '../wall-time';
import { formatRule, parseRule } from './rule';
import { Schedule } from './schedule';

const scheduleOf = (rule, start) =>
  new Schedule(parseRule(rule), Date.parse(`${start}Z`), { allDay: false, timeZone: 'UTC' });

test.each([
  ['FREQ=MONTHLY', '2026-01-31', '2026-03-31 2026-05-31'],
  ['FREQ=YEARLY', '2096-02-29', '2104-02-29 2108-02-29'],
  ['FREQ=MONTHLY;BYMONTHDAY=-1', '2026-01-31', '2026-02-28 2026-03-31'],
  ['FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1', '2026-01-30', '2026-02-27 2026-03-31'],
  ['FREQ=YEARLY;BYMONTH=11;BYDAY=4TH', '2026-11-26', '2027-11-25 2028-11-23'],
  ['FREQ=YEARLY;BYWEEKNO=1;BYDAY=MO', '2024-01-01', '2024-12-30 2025-12-29'],
  ['FREQ=YEARLY;BYYEARDAY=60', '2027-03-01', '2028-02-29 2029-03-01'],
  ['FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU', '2026-03-03', '2026-03-08 2026-03-17'],
  ['FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=SU', '2026-03-03', '2026-03-15 2026-03-17'],
  ['FREQ=WEEKLY;BYDAY=FR;COUNT=2', '2026-03-03', '2026-03-06'],
  ['FREQ=HOURLY;INTERVAL=36', '2026-03-03', '2026-03-04 2026-03-06'],
])('%s from %s goes on with %s', (rule, start, expected) => {
  const [, ...next] = scheduleOf(rule, `${start}T09:00`).between(-Infinity, Date.parse(start) + 5000 * DAY);
  expect(
    next
      .slice(0, 2)
      .map((time) => new Date(time).toISOString().slice(0, 10))
      .join(' '),
  ).toBe(expected);
});

test('jumping to a range, in either direction, gives what walking to it does', () => {
  const parts = [
    'INTERVAL=3',
    'BYDAY=MO,-1FR',
    'BYMONTH=2,12',
    'BYMONTHDAY=1,-2,30',
    'BYHOUR=0,23',
    'WKST=SU',
    'COUNT=40',
  ];
  const rules = fc.tuple(fc.constantFrom('DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'), fc.subarray(parts, { maxLength: 3 }));
  const property = fc.property(rules, fc.nat(1500), fc.nat(400), ([frequency, chosen], offset, length) => {
    const rule = [`FREQ=${frequency}`, ...chosen].join(';');
    expect(parseRule(formatRule(parseRule(rule)))).toEqual(parseRule(rule));
    const schedule = scheduleOf(rule, '1968-12-30T09:00');
    const [low, high] = [offset, offset + length].map((days) => schedule.first + days * DAY);
    const walked = [...schedule.between(-Infinity, high)].filter((time) => time >= low);
    expect([...schedule.between(low, high)]).toEqual(walked);
    expect([...schedule.between(low, high, true)].reverse()).toEqual(walked);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
