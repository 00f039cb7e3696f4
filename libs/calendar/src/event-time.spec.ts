import { overlaps, resolveEventTime } from './event-time';

const timeZone = 'Europe/Berlin';

test.each([
  [{ start: '2026-03-13T11:00:00Z' }, '2026-03-13T12:00:00+01:00', '2026-03-13T13:00:00+01:00'],
  [{ start: '2026-07-13T12:00' }, '2026-07-13T12:00:00+02:00', '2026-07-13T13:00:00+02:00'],
  [{ start: '2026-10-25T02:30:00+02:00' }, '2026-10-25T02:30:00+02:00', '2026-10-25T02:30:00+01:00'],
  [{ start: '2026-03-29' }, '2026-03-29', '2026-03-30'],
  [{ start: '2026-03-13', end: '2026-03-13' }, '2026-03-13', '2026-03-14'],
  [{ start: '2026-03-13T23:00:00-08:00', allDay: true }, '2026-03-13', '2026-03-14'],
  [{ start: '1850-01-01T12:00:00Z' }, '1850-01-01T12:00:00Z', '1850-01-01T13:00:00Z'],
])('%j runs from %s to %s', (given, start, end) => {
  expect(resolveEventTime({ ...given, timeZone })).toMatchObject({ start, end });
});

test('a moved event keeps its length, unless it changes kind', () => {
  const previous = resolveEventTime({ start: '2026-03-13T12:00', end: '2026-03-13T12:20', timeZone });
  expect(resolveEventTime({ start: '2026-04-01T09:00', timeZone }, previous).end).toBe('2026-04-01T09:20:00+02:00');
  expect(resolveEventTime({ start: '2026-04-01', timeZone }, previous)).toMatchObject({
    allDay: true,
    end: '2026-04-02',
  });
});

test.each([
  [{ start: '2026-03-13', allDay: false }, 'start: needs a time'],
  [{ start: '2026-03-13T12:00', end: '2026-03-13T11:00' }, 'end: must not be before'],
  [{ start: '9999-12-31' }, 'end: must be in the years'],
])('%j is refused', (given, message) => expect(() => resolveEventTime({ ...given, timeZone })).toThrow(message));

test('an all-day event is on its date wherever the user is, and ends are exclusive', () => {
  const event = resolveEventTime({ start: '2026-03-13', timeZone: 'UTC' });
  const inTokyoOn = (day) => {
    const from = Date.parse(`2026-03-${day}T00:00:00+09:00`);
    return overlaps(event, from, from + 86_400_000, 'Asia/Tokyo');
  };
  expect([12, 13, 14].map(inTokyoOn)).toEqual([false, true, false]);
});
