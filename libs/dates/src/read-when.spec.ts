import { DateTime } from 'luxon';
import { type DateContext, readWhen, type When } from './index';

/** Monday 2 March 2026, 09:00 in New York, unless a test says otherwise. */
function context({ now = '2026-03-02T09:00', zone = 'America/New_York', ...rest } = {}): DateContext {
  return { now: DateTime.fromISO(now, { zone }) as DateTime<true>, locale: null, prefer: 'future', ...rest };
}

function show({ start, end, hasTime, recurrence }: When): string {
  const format = (time: DateTime): string =>
    time.toFormat(`${time.year === 2026 ? '' : 'yyyy-'}MM-dd${hasTime ? ' HH:mm' : ''}`);
  return [format(start), end && `to ${format(end)}`, recurrence].filter(Boolean).join(' ');
}

function read(text: string, settings = {}): string {
  const reading = readWhen(text, context(settings));
  return reading.status === 'found' ? show(reading.value) : reading.status;
}

/** One case a line: the text, a bar, and what is expected. */
const rows = (table: string): string[][] =>
  table
    .trim()
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()));

test.each(
  rows(`
    today | 03-02
    tmrw | 03-03
    the day after tomorrow | 03-04
    Friday | 03-06
    this Friday | 03-06
    this coming Monday | 03-09
    next Friday | 03-13
    next Tues | 03-10
    last Friday | 02-27
    Friday next week | 03-13
    next week on Wednesday | 03-11
    Thursday of next week | 03-12
    Friday after next | 03-20
    Friday week | 03-13
    a week on Friday | 03-13
    a week from tomorrow | 03-10
    two weeks from today | 03-16
    three days before April 10 | 04-07
    the day before Christmas | 12-24
    the Friday after Easter | 04-10
    in 3 days | 03-05
    in a fortnight | 03-16
    in a couple of days | 03-04
    in two weeks' time | 03-16
    in two weeks on Thursday | 03-19
    in a month | 04-02
    ten days from now | 03-12
    2 days ago | 02-28
    on Sat | 03-07
    Sat 21st | 03-21
    Wed, March 11 | 03-11
    Friday the 13th | 03-13
    Thursday 19 | 03-19
    March 5 | 03-05
    March the fifth | 03-05
    Mar. 5th | 03-05
    5 March | 03-05
    the 5th of March | 03-05
    5th Mar 2027 | 2027-03-05
    5-Mar-27 | 2027-03-05
    Sept 9, '27 | 2027-09-09
    2027 June 4 | 2027-06-04
    June fourth twenty twenty seven | 2027-06-04
    June 4 next year | 2027-06-04
    January 15 | 2027-01-15
    February 29 | 2028-02-29
    may 5 | 05-05
    15jun2027 | 2027-06-15
    next June 5 | 06-05
    last June 5 | 2025-06-05
    4 9 2027 | 2027-04-09
    on 15 | 03-15
    next 5th of June | 06-05
    on Friday all day | 03-06
    March 3 through 5, 2027 | 2027-03-03 to 2027-03-06
    tomorrow 5 | 03-03 17:00
    call Sam 11 this morning | 03-02 11:00
    move it to 4 | 03-02 16:00
    schedule a meeting for 3 tomorrow | 03-03 15:00
    the twenty first | 03-21
    on the twenty-third of April | 04-23
    the 1st | 04-01
    the 15th of next month | 04-15
    next month on the 3rd | 04-03
    the first of next month | 04-01
    the first Monday of April | 04-06
    the last Friday in May | 05-29
    the last day of the month | 03-31
    by the end of the month | 03-31
    Tuesday the week of March 16 | 03-17
    2026-04-09 | 04-09
    2026/4/9 | 04-09
    20260409 | 04-09
    4/9 | 04-09
    on 4-9 | 04-09
    25/4 | 04-25
    4.9.2026 | 04-09
    4/9/27 | 2027-04-09
    on Christmas Eve | 12-24
    last Christmas | 2025-12-25
    Easter 2027 | 2027-03-28
    on Thanksgiving | 11-26
    Easter Monday | 04-06
    on Labor Day | 09-07
    tomorrow at 3pm | 03-03 15:00
    3 p.m. tomorrow | 03-03 15:00
    tomorrow 3:15p | 03-03 15:15
    tomorrow @ 4 | 03-03 16:00
    tomorrow at 3.30 | 03-03 15:30
    tomorrow at 330pm | 03-03 15:30
    tomorrow at 1500 | 03-03 15:00
    tomorrow 15h30 | 03-03 15:30
    tomorrow 07:30 | 03-03 07:30
    tomorrow - 4pm | 03-03 16:00
    tomorrow around 4ish | 03-03 16:00
    tomorrow at 12am | 03-03 00:00
    tomorrow at 12 | 03-03 12:00
    Friday at midnight | 03-07 00:00
    Friday 12 noon | 03-06 12:00
    2026-03-05T07:30 | 03-05 07:30
    2026-03-05 14:00 | 03-05 14:00
    feb four at two pm | 2027-02-04 14:00
    Tuesday the seventeenth four pm | 03-17 16:00
    half past three | 03-02 15:30
    half three | 03-02 15:30
    10 minutes before 3pm | 03-02 14:50
    quarter to five | 03-02 16:45
    a quarter to one | 03-02 12:45
    quarter to twelve | 03-02 11:45
    twenty past ten | 03-02 10:20
    at ten to five | 03-02 16:50
    25 minutes to 6 pm | 03-02 17:35
    at ten oh five | 03-02 10:05
    at fourteen hundred | 03-02 14:00
    four o'clock | 03-02 16:00
    seven thirty pm | 03-02 19:30
    dinner at seven thirty | 03-02 19:30
    seven thirty tomorrow morning | 03-03 07:30
    tomorrow evening at 7 | 03-03 19:00
    8 in the morning | 03-03 08:00
    at 7 on Friday night | 03-06 19:00
    Friday night at 1 | 03-07 01:00
    tonight at 8 | 03-02 20:00
    8 tonight | 03-02 20:00
    this afternoon at 2 | 03-02 14:00
    dinner at 7 | 03-02 19:00
    dinner at 9 | 03-02 21:00
    breakfast at 8 | 03-03 08:00
    wake me at 6 | 03-03 06:00
    lunch at 1 | 03-02 13:00
    call at 3 | 03-02 15:00
    meeting tomorrow at 9 | 03-03 09:00
    meeting tomorrow at 8 | 03-03 08:00
    call with Sam tomorrow at 8:15 | 03-03 08:15
    in 5 business days at noon | 03-09 12:00
    3 working days from now at noon | 03-05 12:00
    two Sundays from now at noon | 03-15 12:00
    2 Mondays ago at noon | 02-16 12:00
    today at 8 | 03-02 20:00
    Monday at 10am | 03-02 10:00
    Monday at 8am | 03-09 08:00
    in 20 minutes | 03-02 09:20
    in half an hour | 03-02 09:30
    in an hour and a half | 03-02 10:30
    in 1h30m | 03-02 10:30
    two and a half hours from now | 03-02 11:30
    in 3 days at 5pm | 03-05 17:00
    call Sam now | 03-02 09:00
    tomorrow 2-4pm | 03-03 14:00 to 03-03 16:00
    2–4pm tomorrow | 03-03 14:00 to 03-03 16:00
    tomorrow 11-1pm | 03-03 11:00 to 03-03 13:00
    tomorrow 9-10pm | 03-03 21:00 to 03-03 22:00
    tomorrow 9-5 | 03-03 09:00 to 03-03 17:00
    tomorrow 10am-2 | 03-03 10:00 to 03-03 14:00
    tomorrow 14:00-15:30 | 03-03 14:00 to 03-03 15:30
    tomorrow from ten to five | 03-03 10:00 to 03-03 17:00
    between 2 and 3 on Friday | 03-06 14:00 to 03-06 15:00
    Friday from 7 to 9 in the evening | 03-06 19:00 to 03-06 21:00
    Friday 10pm until 2am | 03-06 22:00 to 03-07 02:00
    Friday 9pm to midnight | 03-06 21:00 to 03-07 00:00
    from Thursday 3pm to Friday 11am | 03-05 15:00 to 03-06 11:00
    from now until 11 | 03-02 09:00 to 03-02 11:00
    from Monday to Wednesday | 03-02 to 03-05
    Friday through Monday | 03-06 to 03-10
    Tuesday to Thursday next week | 03-10 to 03-13
    next Tuesday to Thursday | 03-10 to 03-13
    June 5-7 | 06-05 to 06-08
    5-7 June | 06-05 to 06-08
    from the 28th to the 3rd of June | 05-28 to 06-04
    Dec 28 - Jan 3 | 12-28 to 2027-01-04
    tomorrow at 3 for 45 minutes | 03-03 15:00 to 03-03 15:45
    a 30 minute call tomorrow at 3 | 03-03 15:00 to 03-03 15:30
    for 2 hours from 3pm | 03-02 15:00 to 03-02 17:00
    for 3 days from Friday | 03-06 to 03-09
    every day at 6pm | 03-02 18:00 FREQ=DAILY
    every morning at 7 | 03-03 07:00 FREQ=DAILY
    every 3 days | 03-02 FREQ=DAILY;INTERVAL=3
    weekdays at 8:30am | 03-03 08:30 FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR
    every Mon-Thu at noon | 03-02 12:00 FREQ=WEEKLY;BYDAY=MO,TU,WE,TH
    every day except Sunday at 6pm | 03-02 18:00 FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR,SA
    every Monday and Wednesday at 10 | 03-02 10:00 FREQ=WEEKLY;BYDAY=MO,WE
    on Tuesdays and Thursdays 2-3pm | 03-03 14:00 to 03-03 15:00 FREQ=WEEKLY;BYDAY=TU,TH
    every Friday evening at 7 | 03-06 19:00 FREQ=WEEKLY;BYDAY=FR
    Sunday mornings at 8 | 03-08 08:00 FREQ=WEEKLY;BYDAY=SU
    weekly on Tue and Fri | 03-03 FREQ=WEEKLY;BYDAY=TU,FR
    a weekly sync on Thursday at 2 | 03-05 14:00 FREQ=WEEKLY;BYDAY=TH
    every other Friday | 03-06 FREQ=WEEKLY;INTERVAL=2;BYDAY=FR
    every other week starting next Tuesday | 03-10 FREQ=WEEKLY;INTERVAL=2
    every 3 weeks on Wednesday | 03-04 FREQ=WEEKLY;INTERVAL=3;BYDAY=WE
    every Tuesday starting next week | 03-10 FREQ=WEEKLY;BYDAY=TU
    every weekend | 03-07 FREQ=WEEKLY;BYDAY=SA,SU
    monthly on the 15th | 03-15 FREQ=MONTHLY;BYMONTHDAY=15
    on the first of every month | 04-01 FREQ=MONTHLY;BYMONTHDAY=1
    the 1st and 15th of each month | 03-15 FREQ=MONTHLY;BYMONTHDAY=1,15
    the last day of every month | 03-31 FREQ=MONTHLY;BYMONTHDAY=-1
    the second Tuesday of every month at 6pm | 03-10 18:00 FREQ=MONTHLY;BYDAY=2TU
    every last Friday of the month | 03-27 FREQ=MONTHLY;BYDAY=-1FR
    monthly on the last Friday | 03-27 FREQ=MONTHLY;BYDAY=-1FR
    monthly on the third Thursday | 03-19 FREQ=MONTHLY;BYDAY=3TH
    every first Monday | 03-02 FREQ=MONTHLY;BYDAY=1MO
    quarterly on the 10th | 03-10 FREQ=MONTHLY;INTERVAL=3;BYMONTHDAY=10
    every year on June 5 | 06-05 FREQ=YEARLY;BYMONTH=6;BYMONTHDAY=5
    every June 5th | 06-05 FREQ=YEARLY;BYMONTH=6;BYMONTHDAY=5
    every 4th of July | 07-04 FREQ=YEARLY;BYMONTH=7;BYMONTHDAY=4
    every Christmas | 12-25 FREQ=YEARLY;BYMONTH=12;BYMONTHDAY=25
    every 2 hours starting at 10am | 03-02 10:00 FREQ=HOURLY;INTERVAL=2
    every Friday until April 10 | 03-06 FREQ=WEEKLY;BYDAY=FR;UNTIL=20260410
    every Friday at 3 until the end of June | 03-06 15:00 FREQ=WEEKLY;BYDAY=FR;UNTIL=20260701T035959Z
    every day from March 9 to March 13 | 03-09 FREQ=DAILY;UNTIL=20260313
    every day next week | 03-09 FREQ=DAILY;UNTIL=20260315
    every day until next Friday | 03-02 FREQ=DAILY;UNTIL=20260313
    every Tuesday in April | 04-07 FREQ=WEEKLY;BYDAY=TU;UNTIL=20260430
    every Tuesday for 6 weeks | 03-03 FREQ=WEEKLY;BYDAY=TU;UNTIL=20260413
    daily for the next 5 days | 03-02 FREQ=DAILY;UNTIL=20260306
    every Tuesday at 4 for an hour, 8 times | 03-03 16:00 to 03-03 17:00 FREQ=WEEKLY;BYDAY=TU;COUNT=8
  `),
)('%s is %s', (text, expected) => expect(read(text)).toBe(expected));

test.each(
  rows(`
    next week
    this weekend
    in June
    early next month
    at the end of the week
    in the afternoon
    tomorrow morning
    tonight
    Friday after lunch
    first thing tomorrow
    by the end of Thursday
    in a few days
    in 2 or 3 weeks
    sometime soon
    next summer
    30 February
    April 31st
    February 29, 2027
    13/13/2026
    the 32nd
    Friday March 5
    tomorrow, March 9
    the fifth Friday of April
    Tuesday or Wednesday
    Tuesday and Thursday at 3
    March 5 and 6
    tomorrow at 2 or 3
    tomorrow at 3pm at 5pm
    tomorrow at 25:00
    tomorrow at 13am
    tomorrow morning at 9pm
    tomorrow at 7
    seven thirty
    flight on Friday at 6
    five to seven pm
    after 3pm
    before Friday
    not Friday
    until Friday
    10 minutes before the match on Friday
    Friday 3-13
    Thursday 4.2
    tomorrow 45
    tomorrow 930
    the following Tuesday
    meeting at 10 to 11
    pick up 2 tonight
    Thursday next
    wendesday at 5
    febrary 5 at 3pm
    set an alarm for 7
    on Founders Day at 3pm
    for 45 minutes
    tomorrow for an hour
    June 7 to June 5, 2026 at 3pm
    March 8 at 2:30am
    twice a week
    every week
    every second Tuesday
    every Friday until June
    every day except Christmas
    every February 30
    the first and third Monday of every month
    every Monday at 9 and Friday at 3
    send weekly report tomorrow
  `),
)('%s is unclear', (text) => expect(read(text)).toBe('unclear'));

test.each(
  rows(`
    May I add a meeting?
    lunch with April
    a gift for June
    Room 101
    1:1 with Sam
    one on one with Sam
    Q3 review
    we sat down
    second interview
    the second interview
    Sun Li
    call Sun Li
    call 555-123-4567
    call +44 20 7946 0958
    email may.5@example.com
    read https://example.com/2026/03/05
    meet at 10 Downing Street
    look at 2 houses
    on the 3rd floor
    Christmas party
    the weekly report
    good morning
    movie night
    24/7 support
    add 1/2 cup of sugar
    release version 1.2.10
    pay $5.30
    pay invoice 20260301
    COVID-19 booster
    march on city hall
    I am late
    have a nice day
    budget 2027
    my 5 year old
  `),
)('%s has no date', (text) => expect(readWhen(text, context())).toEqual({ status: 'none', rest: text }));

test.each(
  rows(`
    Lunch with Maya next Friday at noon | Lunch with Maya | 03-13 12:00
    Tomorrow lunch with Maya at 1 at Pier 3 | lunch with Maya at Pier 3 | 03-03 13:00
    On Friday, call Zoë at 3 p.m. | call Zoë | 03-06 15:00
    Lunch with April on May 5 | Lunch with April | 05-05
    Lunch with June tomorrow | Lunch with June | 03-03
    Call Sun Li tomorrow at 4 | Call Sun Li | 03-03 16:00
    1:1 with Sam Thursday 2pm in Room 101 | 1:1 with Sam in Room 101 | 03-05 14:00
    Thursday 2pm 1:1 with Sam | 1:1 with Sam | 03-05 14:00
    Check in tomorrow at 3 | Check in | 03-03 15:00
    Turn the oven on at 5 | Turn the oven on | 03-02 17:00
    Movie night on Friday at 8 | Movie night | 03-06 20:00
    Morning run tomorrow at 7 | Morning run | 03-03 07:00
    Table for 4 tomorrow at 6pm | Table for 4 | 03-03 18:00
    Sam's 40th on Saturday | Sam's 40th | 03-07
    Buy iPhone 15 tomorrow | Buy iPhone 15 | 03-03
    Plan the week tomorrow at 9 | Plan the week | 03-03 09:00
    Call at 3 about Friday's demo | Call about Friday's demo | 03-02 15:00
    Sundae with Frida on Tues. at 4 | Sundae with Frida | 03-03 16:00
    Physics 101 tomorrow | Physics 101 | 03-03
    Christmas party on December 18 | Christmas party | 12-18
    Send the June report on Friday | Send the June report | 03-06
    Send the weekly report tomorrow | Send the weekly report | 03-03
    Second interview (Friday, 10am) | Second interview | 03-06 10:00
    Dentist - Friday 3pm | Dentist | 03-06 15:00
    Remind me in 10 minutes to call 555-0123 | Remind me to call 555-0123 | 03-02 09:10
    Remind me tomorrow at 5 to buy 2 tickets | Remind me to buy 2 tickets | 03-03 17:00
    Can you book yoga every Monday at 6pm? | Can you book yoga? | 03-02 18:00 FREQ=WEEKLY;BYDAY=MO
    İstanbul 🎉 call tomorrow | İstanbul 🎉 call | 03-03
  `),
)('%s leaves %s', (text, rest, expected) => {
  expect([readWhen(text, context()).rest, read(text)]).toEqual([rest, expected]);
});

test.each([
  ['3/4', { locale: 'en-GB' }, '04-03'],
  ['3/4', { locale: 'en-US', zone: 'Europe/London' }, '03-04'],
  ['3/4', { zone: 'UTC' }, '03-04'],
  ['3/4', { zone: 'Europe/Berlin' }, 'unclear'],
  ['3/4', { zone: 'America/Sao_Paulo' }, 'unclear'],
  ['3/4', { zone: 'Europe/Berlin', locale: 'not a locale' }, 'unclear'],
  ['4/4', { zone: 'Europe/Berlin' }, '04-04'],
  ['13/4', { zone: 'Europe/Berlin' }, '04-13'],
  ['Sunday next week', { locale: 'en-US' }, '03-08'],
  ['Sunday next week', { locale: 'en-GB' }, '03-15'],
  ['next Monday', { now: '2026-03-08T09:00' }, 'unclear'],
  ['last Tuesday', { now: '2026-03-06T09:00' }, 'unclear'],
  ["on Mother's Day", { locale: 'en-GB' }, 'unclear'],
  ['on Friday', { prefer: 'past' }, '02-27'],
  ['on Monday', { prefer: 'past' }, '02-23'],
  ['June 5', { prefer: 'past' }, '2025-06-05'],
  ['the 20th', { prefer: 'past' }, '02-20'],
  ['at 3pm', { prefer: 'past' }, '03-01 15:00'],
  ['last night at 9', { prefer: 'past' }, '03-01 21:00'],
  ['tonight at 1', { now: '2026-03-02T22:00' }, '03-03 01:00'],
  ['tonight at 1', { now: '2026-03-03T00:20' }, '03-03 01:00'],
  ['the 31st', { now: '2026-04-02T09:00' }, '05-31'],
])('%s with %j is %s', (text, settings, expected) => expect(read(text, settings)).toBe(expected));

test.each([
  ['tomorrow at 3pm Tokyo time', {}, '2026-03-03T15:00:00+09:00'],
  ['at 3pm Tokyo time', {}, '2026-03-03T15:00:00+09:00'],
  ['tomorrow 9am PST', {}, '2026-03-03T09:00:00-08:00'],
  ['July 1 at 9am PST', {}, '2026-07-01T09:00:00-07:00'],
  ['tomorrow 9am (New York time)', { zone: 'UTC' }, '2026-03-03T09:00:00-05:00'],
  ['tomorrow 9am HKT', {}, '2026-03-03T09:00:00+08:00'],
  ['tomorrow 9am UTC+5:30', {}, '2026-03-03T09:00:00+05:30'],
  ['tomorrow 9am Europe/Berlin', {}, '2026-03-03T09:00:00+01:00'],
  ['2026-03-05T14:00:00+01:00', {}, '2026-03-05T14:00:00+01:00'],
  ['next Monday at 9am', {}, '2026-03-09T09:00:00-04:00'],
  ['in 24 hours', { now: '2026-03-07T12:00' }, '2026-03-08T13:00:00-04:00'],
  ['tomorrow at noon', { now: '2026-03-07T23:30' }, '2026-03-08T12:00:00-04:00'],
  ['November 1 at 1:30am', {}, '2026-11-01T01:30:00-04:00'],
  ['September 6', { zone: 'America/Santiago' }, '2026-09-06T01:00:00-03:00'],
])('%s with %j starts at %s', (text, settings, expected) => {
  const reading = readWhen(text, context(settings));
  expect(reading.status === 'found' && reading.value.start.toISO({ suppressMilliseconds: true })).toBe(expected);
});

test.each([
  ['tomorrow afternoon', 'What time in the afternoon?', '03-03'],
  ['Friday at 7', 'Do you mean 7 am or 7 pm?', '03-06'],
  ['Friday at 3pm Narnia time', 'Which time zone do you mean?', '03-06'],
  ['March 8 at 2:30am', 'The clocks skip 02:30 on Sun 8 March. What time do you mean?', '03-08'],
  ['every Friday morning', 'What time in the morning?', '03-06 FREQ=WEEKLY;BYDAY=FR'],
  ['next week', 'Which day next week?', undefined],
  ['next week at 3pm', 'Which day next week?', '03-02 15:00'],
  ['30 February', 'There is no 30 February. Which date do you mean?', undefined],
])('%s asks %j', (text, question, partial) => {
  const reading = readWhen(text, context());
  expect(reading.status === 'unclear' && [reading.question, reading.partial && show(reading.partial)]).toEqual([
    question,
    partial,
  ]);
});

test('a bare time has no date', () => {
  expect(readWhen('at 3pm', context())).toMatchObject({ value: { hasDate: false, hasTime: true } });
  expect(readWhen('today at 3pm', context())).toMatchObject({ value: { hasDate: true, hasTime: true } });
});
