import { Profiles } from '@edgeai/accounts';
import { openStore } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import fc from 'fast-check';
import { Calendar, inZone } from './index';

const zone = 'Europe/Berlin';
let store, calendar;

beforeEach(async () => {
  const logger = createLogger('test', 'silent');
  store = await openStore({
    location: { sqliteFile: ':memory:' },
    encryptionKey: 'k'.repeat(32),
    policy: 'all',
    logger,
  });
  calendar = new Calendar(store, new Profiles(store));
});
afterEach(() => store.close());

const add = (start, rest = {}) => calendar.create('ann', { title: 'Standup', start, timeZone: zone, ...rest });
const find = (from, to = undefined, rest = {}) =>
  calendar.occurrences('ann', { from: inZone(from, zone), to: to && inZone(to, zone), zone, limit: 20, ...rest });
const starts = async (...range) => (await find(...range)).map(({ start }) => start.slice(5, 16));

test('a series keeps its wall time when the clocks change, and passes the gap', async () => {
  await add('2026-03-28T02:30', { recurrence: 'freq=daily;count=3' });
  expect((await find('2026-01-01')).map(({ start }) => start)).toEqual([
    '2026-03-28T02:30:00+01:00',
    '2026-03-29T03:30:00+02:00',
    '2026-03-30T02:30:00+02:00',
  ]);
});

test('short, all-day, long and recurring events come in one order, either way', async () => {
  await add('2026-03-02T09:00', { recurrence: 'FREQ=WEEKLY' });
  await add('2026-02-01', { end: '2026-04-01', title: 'Sabbatical' });
  await add('2026-03-10', { title: 'Holiday' });
  await add('2026-03-08T23:30', { title: 'Night train', location: 'Vienna' });
  await add('2026-03-09T08:00', { title: 'Pills', kind: 'reminder' });
  await add('2026-03-08T23:00', { title: 'Over' });
  const all = ['02-01', '03-08T23:30', '03-09T08:00', '03-09T09:00', '03-10', '03-16T09:00'];
  for (let limit = 1; limit <= 7; limit++) {
    expect(await starts('2026-03-09', '2026-03-17', { limit })).toEqual(all.slice(0, limit));
    expect(await starts('2026-03-09', '2026-03-17', { limit, descending: true })).toEqual(
      all.toReversed().slice(0, limit),
    );
  }
  expect(await starts('2026-03-01', undefined, { words: 'the trains to vienna' })).toEqual(['03-08T23:30']);
  expect(await find('2026-03-01', undefined, { kind: 'reminder' })).toMatchObject([
    { end: '2026-03-09T08:00:00+01:00', recurrenceId: null },
  ]);

  const paged = [];
  for (let cursor; cursor !== null;) {
    const page = await calendar.list('ann', { from: '2026-03-09', to: '2026-03-17', limit: 1, cursor }, zone);
    paged.push(...page.items.map(({ start }) => start.slice(5, 16)));
    cursor = page.nextCursor;
  }
  expect(paged).toEqual(all);
});

test('cancelling and moving an instance can be repeated, and undone', async () => {
  const series = await add('2026-03-02T09:00', { end: '2026-03-02T09:15', recurrence: 'FREQ=WEEKLY;COUNT=3' });
  for (let round = 0; round < 2; round++) {
    await calendar.cancelOccurrence('ann', series.id, '2026-03-09T08:00:00Z');
    await calendar.moveOccurrence('ann', series.id, '2026-03-16', { start: '2026-06-01T10:00', title: 'Review' });
  }
  expect(await starts('2026-01-01')).toEqual(['03-02T09:00', '06-01T10:00']);
  expect(await find('2026-01-01', undefined, { words: 'review' })).toMatchObject([
    { id: series.id, end: '2026-06-01T10:15:00+02:00', recurrenceId: '2026-03-16T09:00:00+01:00' },
  ]);
  await expect(calendar.cancelOccurrence('ann', series.id, '2026-03-10')).rejects.toThrow('no such occurrence');
  await calendar.restore('ann', series);
  expect(await starts('2026-01-01')).toEqual(['03-02T09:00', '03-09T09:00', '03-16T09:00']);
});

test.each([
  ['FREQ=WEEKLY;BYDAY=MO;UNTIL=20260316T080000Z', '03-09', '03-06T10:00', ['03-06T10:00', '03-20T10:00']],
  ['FREQ=WEEKLY;BYDAY=MO,WE;COUNT=3', '03-04', '03-03T09:00', ['03-03T09:00', '03-10T09:00']],
  ['FREQ=WEEKLY;BYDAY=MO,TU,WE;COUNT=3', '03-04', '03-03T11:00', ['03-03T11:00', '03-09T11:00']],
  ['FREQ=WEEKLY;COUNT=3', '03-16', '03-09T09:00', ['03-09T09:00', '03-23T09:00']],
  ['FREQ=MONTHLY;BYDAY=1MO;COUNT=3', '04-06', '03-19T09:00', ['03-19T09:00', '05-21T09:00']],
  ['FREQ=MONTHLY;BYMONTHDAY=2;COUNT=3', '04-02', '03-25', ['03-25', '05-25']],
])('%s without %s, moved to %s', async (recurrence, cancelled, start, expected) => {
  const { id } = await add('2026-03-02T09:00', { recurrence, cancelledDates: [`2026-${cancelled}`] });
  await calendar.update('ann', id, { start: `2026-${start}` });
  expect(await starts('2026-01-01')).toEqual(expected);
});

test('a series that stops repeating forgets its exceptions', async () => {
  const { id } = await add('2026-03-02', { recurrence: 'FREQ=DAILY', cancelledDates: ['2026-03-02'] });
  await calendar.update('ann', id, { recurrence: null });
  expect(await starts('2026-01-01')).toEqual(['03-02']);
});

test('any range and limit give what filtering the whole list gives', async () => {
  const day = (number) => inZone('2027-01-01', 'UTC').plus({ days: number }).toISODate();
  const rules = [null, 'FREQ=YEARLY', 'FREQ=YEARLY', 'FREQ=YEARLY;COUNT=2', 'FREQ=MONTHLY;INTERVAL=5'];
  const events = fc.tuple(
    fc.oneof(fc.nat(500), fc.constantFrom(0, 364, 424)),
    fc.constantFrom('', 'T00:30', 'T23:30'),
    fc.constantFrom('Pacific/Kiritimati', 'Pacific/Pago_Pago', zone),
    fc.constantFrom(...rules),
  );
  for (const [number, time, timeZone, recurrence] of fc.sample(events, { seed: 1, numRuns: 60 })) {
    await add(day(number) + time, { timeZone, recurrence });
  }
  const all = await find('2026-01-01', '2033-01-01', { limit: 1000 });
  const ranges = [fc.nat(800), fc.constantFrom(1, 2, 30, 364, 800), fc.integer({ min: 1, max: 40 }), fc.boolean()];
  const property = fc.asyncProperty(...ranges, async (number, length, limit, descending) => {
    const [from, to] = [day(number), day(number + length)];
    const within = all.filter(
      ({ start, end }) => inZone(start, zone) < inZone(to, zone) && inZone(end, zone) > inZone(from, zone),
    );
    expect(await find(from, to, { limit, descending })).toEqual(
      (descending ? within.reverse() : within).slice(0, limit),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test('an endless series is reached at any distance', async () => {
  await add('1970-01-01T00:00', { recurrence: 'FREQ=HOURLY' });
  expect(await starts('9000-01-01', undefined, { limit: 2 })).toEqual(['01-01T00:00', '01-01T01:00']);
  expect(await starts('9999-12-31')).toEqual([]);
});

test.each([
  ['FREQ=SECONDLY', 'not supported'],
  ['FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30', 'matches no date'],
  ['FREQ=HOURLY;INTERVAL=2;BYHOUR=10', 'matches no date'],
  ['FREQ=DAILY;COUNT=999999999', 'COUNT must be'],
  ['FREQ=DAILY;BYMONTH=1;BYMONTHDAY=1;COUNT=5000', 'COUNT is too high'],
  ['FREQ=HOURLY;BYMINUTE=0,10,20', 'times a day'],
  ['FREQ=DAILY;INTERVAL=0', 'INTERVAL must be'],
  ['FREQ=DAILY;UNTIL=20200101', 'before start'],
  ['every day', 'needs a FREQ'],
])('%s is refused', (recurrence, reason) => expect(add('2026-03-02T09:00', { recurrence })).rejects.toThrow(reason));
