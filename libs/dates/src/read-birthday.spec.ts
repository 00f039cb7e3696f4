import { DateTime } from 'luxon';
import { readBirthday } from './index';

const now = DateTime.fromISO('2026-03-02T09:00', { zone: 'Europe/London' }) as DateTime<true>;

test.each([
  ["Maya's birthday is June 5", '--06-05'],
  ["April's birthday is on the fifth of May", '--05-05'],
  ['born 5 June 1990', '1990-06-05'],
  ['born on June 5th, 1990', '1990-06-05'],
  ['june fifth nineteen eighty five', '1985-06-05'],
  ['June 5, she was born in 1990', '1990-06-05'],
  ['1990-06-05', '1990-06-05'],
  ['--06-05', '--06-05'],
  ['5/6/90', '1990-06-05'],
  ['5/6/45', '1945-06-05'],
  ['5/6/12', '2012-06-05'],
  ['29 February', '--02-29'],
  ['her birthday is tomorrow', '--03-03'],
  ['29 February 1990', 'unclear'],
  ['31 June', 'unclear'],
  ['June 5, 2030', 'unclear'],
  ['in June', 'unclear'],
  ['June 5 or 6', 'unclear'],
  ['her birthday is the 5th', 'unclear'],
  ["When is April's birthday?", 'none'],
])('%s is %s', (text, expected) => {
  const reading = readBirthday(text, { now, locale: 'en-GB', prefer: 'future' });
  expect(reading.status === 'found' ? reading.value : reading.status).toBe(expected);
});
