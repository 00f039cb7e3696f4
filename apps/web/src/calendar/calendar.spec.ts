import { describeRule } from './describe-rule';
import { blankDraft, changesOf, draftOf, newEventOf, withStart } from './event-draft';
import { eventsByDay, eventsByFirstDay } from './events-by-day';
import { monthGrid } from './month-grid';
import { occurrenceOf } from './occurrence-of';
import { repeatOf, ruleOf } from './repeat';

const BERLIN = 'Europe/Berlin';

test.each([
  ['2026-03-15', 1, '2026-02-23', '2026-04-05', 6],
  ['2026-03-15', 7, '2026-03-01', '2026-04-04', 5],
  ['2026-02-01', 7, '2026-02-01', '2026-02-28', 4],
  ['2028-02-29', 6, '2028-01-29', '2028-03-03', 5],
  ['2026-12-31', 1, '2026-11-30', '2027-01-03', 5],
])('the grid of %s with weeks from day %i runs from %s to %s', (day, firstWeekday, first, last, weeks) => {
  const days = monthGrid(day, firstWeekday).flat();
  expect([days[0], days.at(-1), new Set(days).size]).toEqual([first, last, weeks * 7]);
});

test.each([
  ['2026-03-02T23:30:00Z', '2026-03-02T23:45:00Z', ['2026-03-03']],
  ['2026-03-02T22:00:00+01:00', '2026-03-03T00:00:00+01:00', ['2026-03-02']],
  ['2026-03-03T00:00:00+01:00', '2026-03-03T00:00:00+01:00', ['2026-03-03']],
  ['2026-03-28T22:00:00+01:00', '2026-03-30T00:30:00+02:00', ['2026-03-28', '2026-03-29', '2026-03-30']],
  ['2026-03-02', '2026-03-04', ['2026-03-02', '2026-03-03']],
  ['1990-01-01', '2026-03-02', ['2026-03-01']],
  ['2026-03-31', '2090-01-01', ['2026-03-31']],
])('in March in Berlin, %s to %s falls on %j', (start, end, expected) => {
  const days = eventsByDay([{ start, end, allDay: start.length === 10 }], '2026-03-01', '2026-04-01', BERLIN);
  expect([...days.keys()]).toEqual(expected);
});

test('days are in order, and all-day events lead theirs', () => {
  const timed = (start) => ({ start, end: start, allDay: false });
  const [before, early, late] = ['2026-03-01T10:00Z', '2026-03-01T23:30Z', '2026-03-02T10:00Z'].map(timed);
  const whole = { start: '2026-03-02', end: '2026-03-03', allDay: true };
  expect([...eventsByDay([late, early, whole, before], '2026-03-01', '2026-04-01', BERLIN).values()]).toEqual([
    [before],
    [whole, early, late],
  ]);
});

test.each([
  ['FREQ=DAILY;COUNT=3', 'DAILY', 'Every day, 3 times'],
  ['FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', 'WEEKLY', 'Every week on weekdays'],
  ['FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH;WKST=SU', 'WEEKLY', 'Every 2 weeks on Monday and Thursday'],
  ['FREQ=YEARLY;UNTIL=20301231', 'YEARLY', 'Every year, until 2030-12-31'],
  ['FREQ=MONTHLY;BYDAY=-1FR;UNTIL=20301231T230000Z', 'other', 'Every month on the last Friday, until 2031-01-01'],
  ['FREQ=MONTHLY;BYMONTHDAY=15', 'other', 'Every month on day 15'],
  ['FREQ=MONTHLY;BYDAY=MO,TU;BYSETPOS=1', 'other', 'Repeats by a rule of its own'],
  ['FREQ=HOURLY', 'other', 'Repeats by a rule of its own'],
])('%s survives the form', (rule, frequency, words) => {
  const repeat = repeatOf(rule, BERLIN);
  expect([repeat.frequency, ruleOf(repeat), describeRule(rule, BERLIN, String)]).toEqual([frequency, rule, words]);
});

test('the agenda has a long event once, also when it began earlier', () => {
  const [old, next] = ['2026-02-01', '2026-03-05'].map((start) => ({ start, end: '2026-04-01', allDay: true }));
  expect([...eventsByFirstDay([old, next], '2026-03-01', BERLIN)]).toEqual([
    ['2026-03-01', [old]],
    ['2026-03-05', [next]],
  ]);
});

test.each([
  ['2026-03-09', { title: 'Camp', start: '2026-03-09', end: '2026-03-11', allDay: true }],
  ['2026-03-16', { title: 'Short', start: '2026-03-17T10:00:00Z', allDay: false, recurrenceId: '2026-03-16' }],
  ['nonsense', { title: 'Camp', start: '2026-03-02' }],
])('the occurrence of %s has its own times and words', (recurrenceId, expected) => {
  const moved = { recurrenceId: '2026-03-16', title: 'Short', start: '2026-03-17T10:00:00Z', end: '2026-03-17T11:00:00Z' };
  const times = { start: '2026-03-02', end: '2026-03-04', allDay: true };
  const series = { title: 'Camp', ...times, recurrence: 'FREQ=WEEKLY', extraDates: [], overrides: [moved] };
  expect(occurrenceOf(series, recurrenceId)).toMatchObject(expected);
});

describe('the form of an event', () => {
  const call = draftOf(
    {
      ...{ title: 'Call', kind: 'event', location: null, notes: 'Agenda', allDay: false, timeZone: 'Asia/Tokyo' },
      ...{ start: '2026-03-03T07:00:30+09:00', end: '2026-03-03T08:30:30+09:00' },
      recurrence: 'FREQ=WEEKLY;UNTIL=20260601T065959Z',
    },
    BERLIN,
  );

  test("is in the user's zone", () => {
    expect(call).toMatchObject({ startDay: '2026-03-02', startTime: '23:00', endDay: '2026-03-03', endTime: '00:30' });
  });

  test.each([
    [{}, {}],
    [
      { title: 'Chat', notes: '' },
      { title: 'Chat', notes: null },
    ],
    [{ endTime: '01:00' }, { end: '2026-03-03T01:00:00+01:00' }],
    [{ startTime: '22:00' }, { start: '2026-03-02T22:00:00+01:00', end: '2026-03-03T00:30:00+01:00' }],
    [{ allDay: true }, { allDay: true, start: '2026-03-02', end: '2026-03-04' }],
    [{ repeat: { ...call.repeat, frequency: 'never' } }, { recurrence: null }],
  ])('sends only what %j changes', (edit, changes) => {
    expect(changesOf(call, { ...call, ...edit }, BERLIN)).toEqual(changes);
  });

  test('shows the last day of an all-day event, and sends the day after', () => {
    const trip = {
      ...newEventOf(blankDraft('2026-03-02'), BERLIN),
      allDay: true,
      start: '2026-03-02',
      end: '2026-03-05',
    };
    expect(draftOf(trip, 'America/Los_Angeles')).toMatchObject({ startDay: '2026-03-02', endDay: '2026-03-04' });
    expect(newEventOf(draftOf(trip, BERLIN), BERLIN)).toEqual(trip);
  });

  test('keeps its length when the start moves, also by way of an empty date', () => {
    const emptied = withStart(call, call, '', '23:00');
    expect(emptied).toMatchObject({ endDay: '2026-03-03', endTime: '00:30' });
    expect(withStart(emptied, call, '2026-12-31', '23:00')).toMatchObject({ endDay: '2027-01-01', endTime: '00:30' });
  });
});
