import { readCadence } from './index';

test.each([
  ['every 2 weeks', 14],
  ['every ten days', 10],
  ['every other month', 60],
  ['every couple of weeks', 14],
  ['every six months', 180],
  ['every Sunday', 7],
  ['daily', 1],
  ['fortnightly', 14],
  ['monthly', 30],
  ['once a quarter', 90],
  ['once every 3 weeks', 21],
  ['twice a year', 182],
  ['3 times a month', 10],
  ['annually', 365],
  ['every few weeks', 'unclear'],
  ['every 0 days', 'unclear'],
  ['every hour', 'unclear'],
  ['bimonthly', 'unclear'],
  ['weekly or monthly', 'unclear'],
  ['in 2 weeks', 'none'],
  ['everyone at work', 'none'],
])('%s is %s', (text, expected) => {
  const reading = readCadence(text);
  expect(reading.status === 'found' ? reading.value : reading.status).toBe(expected);
});

test('the rest names the person', () => {
  expect(readCadence('Keep in touch with Maya at least once a month.').rest).toBe('Keep in touch with Maya.');
});
