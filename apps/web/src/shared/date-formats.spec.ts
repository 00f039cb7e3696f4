import { dateFormats } from './date-formats';
import { eventTime } from './event-time';

// Still 12 March in Los Angeles.
const dates = dateFormats('America/Los_Angeles', 'en-GB', () => new Date('2026-03-13T02:00:00Z'));

test("an instant falls on the day of the user's zone, and a date is the same day everywhere", () => {
  expect([dates.today(), dates.dayOf('2026-03-13T06:59:00Z'), dates.dayOf('2026-03-13')]).toEqual([
    '2026-03-12',
    '2026-03-12',
    '2026-03-13',
  ]);
  expect([dates.birthday('--02-29'), dates.birthday('1990-01-01')]).toEqual(['29 February', '1 January 1990']);
});

test.each([
  ['2026-03-13T07:00:00Z', 'tomorrow'],
  ['2026-03-07', '5 days ago'],
  ['2026-02-12', '4 weeks ago'],
  ['2025-10-01', '5 months ago'],
  ['2020-01-01', '6 years ago'],
])('%s is %s', (value, words) => {
  expect(dates.relative(value)).toBe(words);
});

test.each([
  [{ start: '2026-03-13', end: '2026-03-14', allDay: true }, /^Fri,? 13 Mar, all day$/],
  [{ start: '2026-03-13', end: '2026-03-16', allDay: true }, /13 Mar – Sun,? 15 Mar$/],
  [{ start: '2026-03-13T19:00:00Z', end: '2026-03-13T20:00:00Z' }, /13 Mar, 12:00 – 13:00$/],
  [{ start: '2027-03-13T20:00:00Z', end: '2027-03-13T20:00:00Z' }, /13 Mar 2027, 12:00$/],
])('the time of %j', (event, words) => {
  expect(eventTime(event, dates)).toMatch(words);
});
