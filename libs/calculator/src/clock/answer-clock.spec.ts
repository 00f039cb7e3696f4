import fc from 'fast-check';
import { DateTime } from 'luxon';
import { answerClock, describeDate, timeIn } from '../index';

const now = DateTime.fromISO('2026-03-02T09:00', { zone: 'Europe/London' }) as DateTime<true>;
const context = { now, locale: 'en-GB' };

describe('answerClock', () => {
  it.each([
    ['What time is it?', 'It is 09:00 on Monday 2 March 2026 (UTC).'],
    ["what's today's date", 'Today is Monday 2 March 2026.'],
    ['time in Tokyo', 'It is 18:00 on Monday 2 March 2026 in Tokyo, Japan (UTC+9).'],
    ['In India, what time is it?', '14:30'],
    ['what day is it in Honolulu', 'Sunday 1 March'],
    ['what time is it in America/St_Johns', '05:30'],
    ['what time is it in PST', '01:00'],
    ['time in UTC+5:45', '14:45'],
    ['what time is it on the west coast', '01:00'],
    ['what time zone is Denver in', 'America/Denver'],
    ['what day of the week is 4 July 2030', 'That is Thursday 4 July 2030, 1,585 days from today.'],
    ['what day was 20 July 1969', 'Sunday 20 July 1969'],
    ['what day of the week was July 4, 1776', 'Thursday 4 July 1776'],
    ["what's the date in 45 days", 'Thursday 16 April 2026'],
    ['what is 90 days after 1 June 2026', '30 August 2026'],
    ['what date was 3 weeks ago', '9 February'],
    ['when is Easter', '5 April 2026'],
    ['what day is Christmas next year', 'Saturday 25 December 2027'],
    ['what day is 30 February', '?'],
    ['how many days until Christmas', 'It is 298 days from Monday 2 March 2026 to Friday 25 December 2026.'],
    ['how many days since 1 January', '60 days'],
    ['how many weeks until 1 April', '4 weeks and 2 days'],
    ['how many days between 1 March and 5 April', '35 days'],
    ['days between 2024-02-01 and 2024-03-01', '29 days'],
    ['how many days between 1 March and 5 April 2030', '35 days'],
    ['how many days between today and 5 April 2026', '34 days'],
    [
      '3pm London in Tokyo time',
      '15:00 on Monday 2 March 2026 in London, United Kingdom is 00:00 on Tuesday 3 March 2026 in Tokyo, Japan.',
    ],
    ['convert 9am CST to EST', 'is 10:00'],
    ["if it's noon in Paris, what time is it in Sydney", 'is 22:00'],
    ['what is 3pm in London in Tokyo', 'is 00:00'],
    ['what is 3pm on 10 March in New York in London', 'is 19:00'],
    ['what time is 5pm PST here', 'is 01:00'],
    ['what time is it in Tokyo at 3pm', 'is 00:00'],
    ['time difference between London and Delhi', '5 hours 30 minutes ahead of'],
    ['time difference between Paris and Rome', 'no difference'],
  ])('answers %s', async (request, reply) => expect(await answerClock(request, context)).toContain(reply));

  it.each([
    "what's on tomorrow",
    'what time is my dentist appointment',
    "when is Anna's birthday",
    'what day is my flight',
    'what day is the meeting on Friday',
    '2026-03-02',
    '3/4',
    'tomorrow',
    'date tomorrow',
    'date in Paris',
    '3pm',
    '3pm in London',
    '3pm tomorrow in London',
    '3pm to 5pm',
    '9am in the office',
    'what is bath time',
    'what time is it on Mars',
    'what time is it in Narnia',
    'how many days until my birthday',
    'how long until lunch',
    'how long until 5pm',
    'when is bin day',
    'what time is lunch in Paris',
    'what is my day like tomorrow',
    'the day after tomorrow',
    'the day tomorrow',
  ])('leaves "%s" alone', async (request) => expect(await answerClock(request, context)).toBeUndefined());

  it('follows the locale', async () => {
    expect(await answerClock('what time is it', { now, locale: 'en-US' })).toBe(
      'It is 9:00 AM on Monday, March 2, 2026 (UTC).',
    );
  });

  it('never throws, and never words an invalid date', async () => {
    const openings = fc.constantFrom(
      'what day is',
      'time in',
      'how many days until',
      'days between 1 May and',
      '3pm',
      'what is the date',
    );
    const words = fc.constantFrom(
      'in',
      '99999 years',
      'ago',
      'from',
      'Tokyo',
      'EST',
      '29 February',
      '2999',
      '1600',
      'today',
      'a/b',
      ',',
      'to',
      '0 days',
    );
    await fc.assert(
      fc.asyncProperty(openings, fc.array(words, { maxLength: 4 }), async (opening, rest) => {
        expect((await answerClock([opening, ...rest].join(' '), context)) ?? '').not.toMatch(/Invalid|NaN/);
      }),
      { seed: 2026, numRuns: 300 },
    );
  });
});

describe('the tools', () => {
  it('give the time here and in a small town', async () => {
    expect(await timeIn(undefined, context)).toContain('09:00');
    expect(await timeIn('Aspen', context)).toContain('02:00');
    await expect(timeIn('Narnia', context)).rejects.toMatchObject({ code: 'invalid_request' });
  });

  it('describe a date', () => {
    expect(describeDate('next Friday', context)).toBe('That is Friday 13 March 2026, 11 days from today.');
    expect(() => describeDate('soonish', context)).toThrow('one day');
  });
});
