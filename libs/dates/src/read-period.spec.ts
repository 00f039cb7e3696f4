import { DateTime } from 'luxon';
import { type DateContext, readPeriod } from './index';

/** A Wednesday. The clocks go forward on Sunday 29 March. */
const now = DateTime.fromISO('2026-03-04T10:30', { zone: 'Europe/London' }) as DateTime<true>;
const future: DateContext = { now, locale: 'en-GB', prefer: 'future' };

function read(text: string, context: DateContext): string[] {
  const reading = readPeriod(text, context);
  if (reading.status !== 'found') return [reading.status];
  const { from, to, hasTime, label } = reading.value;
  return [[from, to].map((time) => time.toFormat(hasTime ? 'MM-dd HH:mm' : 'yy-MM-dd')).join(' '), label];
}

test.each([
  ["What's on today?", '26-03-04 26-03-05', 'today'],
  ["tomorrow's meetings", '26-03-05 26-03-06', 'tomorrow'],
  ['next Friday', '26-03-13 26-03-14', 'on Fri 13 March'],
  ['on 5 January', '27-01-05 27-01-06', 'on Tue 5 January 2027'],
  ["What's my day like?", '26-03-04 26-03-05', 'today'],
  ['this week', '26-03-02 26-03-09', 'this week'],
  ['How does my week look?', '26-03-02 26-03-09', 'this week'],
  ['next week', '26-03-09 26-03-16', 'next week'],
  ['the week after next', '26-03-16 26-03-23', 'the week after next'],
  ['the week of 18 March', '26-03-16 26-03-23', 'from Mon 16 March to Sun 22 March'],
  ['the rest of the week', '26-03-04 26-03-09', 'for the rest of this week'],
  ['later this month', '26-03-04 26-04-01', 'for the rest of this month'],
  ['this weekend', '26-03-07 26-03-09', 'this weekend'],
  ['anything at the weekend?', '26-03-07 26-03-09', 'this weekend'],
  ['next weekend', '26-03-14 26-03-16', 'next weekend'],
  ['birthdays in June', '26-06-01 26-07-01', 'in June'],
  ['in March', '26-03-01 26-04-01', 'in March'],
  ['my schedule for April', '26-04-01 26-05-01', 'in April'],
  ['May 2027', '27-05-01 27-06-01', 'in May 2027'],
  ['from June to August', '26-06-01 26-09-01', 'from Mon 1 June to Mon 31 August'],
  ['the first week of April', '26-04-01 26-04-08', 'from Wed 1 April to Tue 7 April'],
  ['next month', '26-04-01 26-05-01', 'next month'],
  ['next quarter', '26-04-01 26-07-01', 'next quarter'],
  ['this year', '26-01-01 27-01-01', 'this year'],
  ['in 2027', '27-01-01 28-01-01', 'in 2027'],
  ['in the next 7 days', '26-03-04 26-03-11', 'in the next 7 days'],
  ['over the next two weeks', '26-03-04 26-03-18', 'in the next two weeks'],
  ['within 10 days', '26-03-04 26-03-14', 'in the next 10 days'],
  ['until Friday', '26-03-04 26-03-07', 'until Fri 6 March'],
  ['before Saturday', '26-03-04 26-03-07', 'before Sat 7 March'],
  ['today and tomorrow', '26-03-04 26-03-06', 'from today to tomorrow'],
  ['between 10 and 12 March', '26-03-10 26-03-13', 'from Tue 10 March to Thu 12 March'],
  ['since Monday', '26-03-02 26-03-05', 'since Mon 2 March'],
  ['this afternoon', '03-04 12:00 03-04 17:00', 'this afternoon'],
  ['tonight', '03-04 17:00 03-05 00:00', 'tonight'],
  ['tomorrow morning', '03-05 00:00 03-05 12:00', 'tomorrow morning'],
  ['Friday evening', '03-06 17:00 03-07 00:00', 'on Fri 6 March in the evening'],
  ['next Friday at 3', '03-13 15:00 03-13 16:00', 'on Fri 13 March at 15:00'],
  ['Am I free between 2 and 5?', '03-04 14:00 03-04 17:00', 'today between 14:00 and 17:00'],
  ['between 9 and 12', '03-04 09:00 03-04 12:00', 'today between 09:00 and 12:00'],
  ['tomorrow after 3', '03-05 15:00 03-06 00:00', 'tomorrow after 15:00'],
  ['tomorrow before noon', '03-05 00:00 03-05 12:00', 'tomorrow before 12:00'],
  ['tomorrow at 2 for 30 minutes', '03-05 14:00 03-05 14:30', 'tomorrow between 14:00 and 14:30'],
  ['Am I free now?', '03-04 10:30 03-04 11:30', 'today at 10:30'],
  ['in the next 2 hours', '03-04 10:30 03-04 12:30', 'in the next 2 hours'],
  ['the rest of the day', '03-04 10:30 03-05 00:00', 'for the rest of today'],
])('%s is %s', (text, range, label) => expect(read(text, future)).toEqual([range, label]));

test.each([
  ['yesterday', '26-03-03 26-03-04', 'yesterday'],
  ['last night', '03-03 17:00 03-04 00:00', 'last night'],
  ['on Friday', '26-02-27 26-02-28', 'on Fri 27 February'],
  ['last week', '26-02-23 26-03-02', 'last week'],
  ['last weekend', '26-02-28 26-03-02', 'last weekend'],
  ['in June', '25-06-01 25-07-01', 'in June 2025'],
  ['entries from June', '25-06-01 25-07-01', 'in June 2025'],
  ['in the last 7 days', '26-02-26 26-03-05', 'in the last 7 days'],
  ['in the past month', '26-02-05 26-03-05', 'in the last month'],
  ['since January', '26-01-01 26-03-05', 'since January'],
  ['last year', '25-01-01 26-01-01', 'last year'],
])('looking back, %s is %s', (text, range, label) => {
  expect(read(text, { ...future, prefer: 'past' })).toEqual([range, label]);
});

test.each(['on 31 April', 'Monday or Friday', 'next week at 3', 'on Mondays', 'after Friday', 'tomorrow at 7'])(
  '%s is unclear',
  (text) => expect(read(text, future)).toEqual(['unclear']),
);

test.each(['When is my meeting with April?', 'When is my weekly sync?', 'What is my next event?', 'my 30 minute call'])(
  '%s has no period',
  (text) => expect(readPeriod(text, future)).toEqual({ status: 'none', rest: text }),
);

test('the week starts as the locale says', () => {
  expect(read('next week', { ...future, locale: 'en-US' })).toEqual(['26-03-08 26-03-15', 'next week']);
});

test('the day the clocks go forward has 23 hours', () => {
  const reading = readPeriod('29 March', future);
  expect(reading.status === 'found' && reading.value.to.diff(reading.value.from).as('hours')).toBe(23);
});
