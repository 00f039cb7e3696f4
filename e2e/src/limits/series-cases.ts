import { attemptsOn, limit, listOf, refusalIn } from './attempts';

/** Day 0 is a Monday. */
const day = (number) => new Date(Date.UTC(2026, 2, 2 + number)).toISOString().slice(0, 10);
const DAILY = { title: 'Run', start: day(0), recurrence: 'FREQ=DAILY' };
/** JSON writes this character as six. */
const ESCAPED = '\x01';

const isLeapMonday = (year) => new Date(Date.UTC(year, 1, 29)).toUTCString().startsWith('Mon, 29');

/** A rule for 29 February on a Monday, which this many of its years lack. */
function firstMatchingAfter(misses) {
  const pairs = listOf(30, (at) => at + 1).flatMap((interval) => listOf(400, (at) => [interval, 2000 + at]));
  const [interval, year] = pairs.find(
    ([step, first]) => listOf(misses + 1, (at) => first + at * step).findIndex(isLeapMonday) === misses,
  );
  return { start: `${year}-01-01`, recurrence: `FREQ=YEARLY;INTERVAL=${interval};BYMONTH=2;BYMONTHDAY=29;BYDAY=MO` };
}

export function seriesCases(world) {
  const { asUser, post } = attemptsOn(world);
  const series = (restOf) => post('/api/events', (size) => ({ ...DAILY, ...restOf(size) }));

  /** No one body is large enough, so the series grows an instance at a time. */
  async function edited(user, size) {
    const { id } = await user.post('/api/events', DAILY);
    const note = (at, notes) => user.send('PATCH', `/api/events/${id}/occurrences/${day(at)}`, { notes });
    const full = Math.floor(size / 6 / 32_000);
    for (let at = 0; at <= full; at++) await note(at, at < full ? ESCAPED.repeat(32_000) : 'x');
    const rest = size + 1 - JSON.stringify((await user.get(`/api/events/${id}`)).overrides).length;
    return refusalIn(await note(full, ESCAPED.repeat(rest / 6) + 'x'.repeat(rest % 6)));
  }

  return {
    '`recurrence`': limit(
      /recurrence: .*2,?000/,
      series((size) => ({ recurrence: 'FREQ=DAILY'.padEnd(size) })),
    ),
    'Instances in a day': limit(
      /times a day/,
      series((size) => ({ start: `${day(0)}T09:00`, recurrence: `FREQ=DAILY;BYMINUTE=${listOf(size, String)}` })),
    ),
    '`COUNT`': limit(
      /COUNT/,
      series((size) => ({ recurrence: `FREQ=DAILY;COUNT=${size}` })),
    ),
    'Days, weeks, months or years that a rule with `COUNT` spans': limit(
      /so rare a rule/,
      series((size) => ({
        start: day(1 - size),
        recurrence: `FREQ=DAILY;BYDAY=MO;COUNT=${1 + Math.ceil((size - 1) / 7)}`,
      })),
    ),
    'Years of a rule that pass before its first match': limit(/40 years/, series(firstMatchingAfter)),
    '`extraDates`, or `cancelledDates`': limit(
      /Dates: Too big/,
      series((size) => ({ extraDates: listOf(size, day) })),
      series((size) => ({ cancelledDates: listOf(size, day) })),
    ),
    '`overrides`': limit(
      /overrides: Too big/,
      series((size) => ({ overrides: listOf(size, (at) => ({ recurrenceId: day(at), title: 'Swim' })) })),
    ),
    'All `overrides` as JSON': limit(/characters in all/, asUser(edited)),
  };
}
