import { readShift } from './index';

test.each([
  ['move it by an hour', { hours: 1 }],
  ['30 minutes later', { minutes: 30 }],
  ['push it back a day', { days: 1 }],
  ['push back my call by half an hour', { minutes: 30 }],
  ['postpone lunch for two weeks', { weeks: 2 }],
  ['delay it 15 mins', { minutes: 15 }],
  ['push it forward a week', { weeks: 1 }],
  ['move my 30 minute call an hour and a half later', { hours: 1, minutes: 30 }],
  ['an hour earlier', { hours: -1 }],
  ['bring it forward by 2 days', { days: -2 }],
  ['bring forward my call by an hour', { hours: -1 }],
  ['move it up an hour', { hours: -1 }],
  ['move it forward an hour', 'unclear'],
  ['make it a bit later', 'unclear'],
  ['extend it by an hour', 'unclear'],
  ['move it to Friday', 'none'],
  ['move it to a week from today', 'none'],
  ['move my 30 minute call to 3pm', 'none'],
  ['move it to 3pm for an hour', 'none'],
  ['move my catch up to Friday', 'none'],
])('%s is %j', (text, expected) => {
  const reading = readShift(text);
  expect(reading.status === 'found' ? reading.value.toObject() : reading.status).toEqual(expected);
});

test('the rest names what moves', () => {
  expect(readShift('Push the Dentist back by an hour').rest).toBe('Push the Dentist');
});
