import { DateTime } from 'luxon';
import { readWeatherRequest } from './read-weather-request';

const context = {
  now: DateTime.fromISO('2026-03-02T09:00', { zone: 'Europe/London' }) as DateTime<true>,
  locale: 'en-GB',
};

describe('readWeatherRequest', () => {
  it.each([
    ['weather', {}],
    ["What's the weather like?", {}],
    ['will it rain today?', { day: '2026-03-02' }],
    ["tomorrow's forecast", { day: '2026-03-03' }],
    ['weather in Oslo tomorrow', { place: 'Oslo', day: '2026-03-03' }],
    ['what will the weather be like on Friday in Paris, Texas', { place: 'Paris, Texas', day: '2026-03-06' }],
    ['how cold is it in New York right now', { place: 'New York' }],
    ['forecast for tomorrow for Oslo', { place: 'Oslo', day: '2026-03-03' }],
  ])('reads %s', (request, reading) => expect(readWeatherRequest(request, context)).toEqual(reading));

  it.each([
    'the weather was lovely',
    'what is the temperature of the sun',
    'is it cold in my room',
    'weather next week',
    'weather yesterday',
    'forecast our sales',
    'remind me if it rains',
    'weather in Oslo and then add milk',
  ])('leaves "%s" alone', (request) => expect(readWeatherRequest(request, context)).toBeUndefined());
});
