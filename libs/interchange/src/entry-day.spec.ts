import { entryDay } from './entry-day';

const dated = (date) => `---\ndate: ${date}\n---\nSwam.`;

test.each(['2026-03-02T23:00:00-05:00', '2026/03/02', '"March 2nd, 2026"', 'Monday, 2 Mar 2026 09:15', '2.3.2026'])(
  'front matter with the date %s comes before the name',
  (date) => expect(entryDay(dated(date), '2020-01-01.md')).toEqual({ day: '2026-03-02', warnings: [] }),
);

test.each([
  ['walk 20260302.md', '2026-03-02'],
  ['March 2nd, 2026.md', '2026-03-02'],
  ['25_03_2026.txt', '2026-03-25'],
  ['Plans for 2026.md', undefined],
  ['Gifts for Jan 30 2026.md', undefined],
])('the name %s gives the day %s', (name, day) => {
  expect(entryDay('Swam.', name)).toEqual({ day, warnings: [] });
});

test.each([
  [dated('3/2/2026'), 'walk.md', '3/2/2026'],
  [dated('last spring'), 'walk.md', 'last spring'],
  ['Swam.', '03-02-2026.md', '03-02-2026'],
])('an unclear date in %j or %s is reported, and not guessed', (text, name, date) => {
  expect(entryDay(text, name)).toEqual({ day: undefined, warnings: [expect.stringContaining(`"${date}"`)] });
});
