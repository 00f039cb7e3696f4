import fc from 'fast-check';
import { cursorAt, positionAt } from './position';
import { parseRule } from './recurrence/rule';
import { Schedule } from './recurrence/schedule';
import { DAY, FIRST_TIME, LAST_TIME } from './wall-time';

const quick = { seed: 1, numRuns: 300 };

test('a cursor reads back, and one that is cut short or out of range is refused', () => {
  const invalid = expect.objectContaining({ code: 'invalid_cursor' });
  const positions = fc.tuple(
    fc.integer({ min: FIRST_TIME, max: LAST_TIME }),
    fc.string({ unit: 'binary' }),
    fc.string(),
  );
  const property = fc.property(positions, fc.nat(), (position, at) => {
    const cursor = cursorAt(position);
    expect(positionAt(cursor)).toEqual(position);
    expect(() => positionAt(cursor.slice(0, at % cursor.length))).toThrow(invalid);
    expect(() => positionAt(cursorAt([LAST_TIME + (4 + at) * DAY, '', '']))).toThrow(invalid);
  });
  fc.assert(property, quick);
});

test('any jumble of rule parts is refused by name, or gives times that rise within the range', () => {
  const names = fc.constantFrom(
    ...'INTERVAL COUNT UNTIL BYDAY BYMONTH BYMONTHDAY BYYEARDAY BYWEEKNO BYSETPOS BYHOUR WKST X'.split(' '),
  );
  const values = fc.constantFrom(
    '1',
    '2',
    '-1',
    '1,1',
    '2,1',
    '31',
    '0',
    '',
    '1e9',
    '99999999999999999999',
    'MO',
    '-1SU',
    '20260230',
    '20270101',
  );
  const rules = fc
    .tuple(
      fc.constantFrom('HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'),
      fc.array(fc.tuple(names, values), { minLength: 1, maxLength: 2 }),
    )
    .map(([frequency, parts]) => [`FREQ=${frequency}`, ...parts.map((part) => part.join('='))].join(';'));
  const [low, high] = [Date.UTC(2026, 2, 2, 9), Date.UTC(2026, 4, 2)];
  const property = fc.property(rules, (text) => {
    let times;
    try {
      times = [...new Schedule(parseRule(text), low, { allDay: false, timeZone: 'UTC' }).between(low, high)];
    } catch (error) {
      expect(error).toMatchObject({ code: 'invalid_request', message: expect.stringMatching(/^recurrence: /) });
      return;
    }
    expect(times[0]).toBe(low);
    expect(times.filter((time, at) => !(time <= high && time > (times[at - 1] ?? 0)))).toEqual([]);
  });
  fc.assert(property, { ...quick, numRuns: 1000 });
});
