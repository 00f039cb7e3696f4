import fc from 'fast-check';
import { offeredTools } from '../offered-tools';
import { checkedCall } from './checked-call';

const properties = {
  lat: { type: 'number', maximum: 90 },
  days: { type: 'integer', default: 1 },
  exact: { type: 'boolean' },
  unit: { enum: ['celsius', 'fahrenheit'] },
  timeZone: { type: 'string' },
  tags: { type: 'array', items: { type: 'string' } },
  note: { type: ['string', 'null'] },
  limit: { anyOf: [{ type: 'integer' }, { type: 'null' }] },
};
const forecast = { type: 'object', properties, required: ['lat'], additionalProperties: false };
const check = (given, parameters = forecast, name = 'get_forecast') =>
  checkedCall(
    { name, arguments: given },
    offeredTools({ tools: [{ name: 'get_forecast', description: '', parameters }] }),
  );

test.each([
  ['{"lat": 1}', { lat: 1 }],
  [JSON.stringify('{"lat": 1}'), { lat: 1 }],
  [
    { lat: '-1.5', days: ' 3', exact: 'False', limit: '2' },
    { lat: -1.5, days: 3, exact: false, limit: 2 },
  ],
  [
    { latitude: 1, time_zone: 'UTC' },
    { lat: 1, timeZone: 'UTC' },
  ],
  [
    { lat2: 1, unit: 'Celsius' },
    { lat: 1, unit: 'celsius' },
  ],
  [
    { lat: 1, days: null, note: null },
    { lat: 1, note: null },
  ],
  [{ arguments: { lat: 1 } }, { lat: 1 }],
  [{ get_forecast: { latitude: '1' } }, { lat: 1 }],
  [{ type: 'object', properties: { lat: 1 } }, { lat: 1 }],
  [
    { lat: 1, tags: "['a', 2]" },
    { lat: 1, tags: ['a', '2'] },
  ],
  [
    { lat: 1, tags: 'a' },
    { lat: 1, tags: ['a'] },
  ],
])('%j is repaired', (given, expected) => {
  expect(check(given)).toEqual({ id: expect.any(String), name: 'get_forecast', arguments: expected });
});

test.each([
  [{ lat1: 1, lat2: 2 }, 'lat: is required'],
  [{ lat: null }, 'lat:'],
  [{ lat: '1,5' }, 'lat:'],
  [{ lat: '' }, 'lat:'],
  [{ lat: 91 }, 'lat:'],
  [{ lat: 1, days: '1.5' }, 'days:'],
  [{ lat: 1, unit: 'kelvin' }, 'unit:'],
  [{ lat: 1, tags: 'a, b' }, 'tags:'],
  [{ lat: 1, colour: 'red' }, 'colour'],
  ['north', 'must be a JSON object'],
])('%j is not guessed at', (given, fault) => expect(check(given).fault).toContain(fault));

test('a name is repaired, and an unknown one is a fault', () => {
  expect(check({ lat: 1 }, forecast, 'functions.getForecast').name).toBe('get_forecast');
  expect(check({ lat: 1 }, forecast, 'get_news').fault).toContain('get_forecast');
});

test('references, allOf, missing types and defaults do not let a bad call through', () => {
  const parameters = {
    definitions: { point: { properties: { x: { type: 'float', default: 0 } }, required: ['x'] } },
    properties: { at: { allOf: [{ $ref: '#/definitions/point' }] } },
    required: ['at', 'undeclared'],
  };
  expect(check({ at: {} }, parameters).fault).toBe('at.x: is required; undeclared: is required');
  expect(check({ at: { x: '2' }, undeclared: 0 }, parameters)).not.toHaveProperty('fault');
});

test.each([
  [{ $ref: 'other.json#/a' }, '$ref'],
  [{ type: 'string', pattern: '(' }, 'pattern'],
  [{ type: 'string', pattern: '^(a+)+$' }, 'pattern'],
])('the schema %j is refused', (text, reason) => {
  expect(() => check({ text: `${'a'.repeat(60)}!` }, { properties: { text } })).toThrow(reason);
});

test('any arguments get a verdict, and a repaired call needs no more repair', () => {
  const given = fc.dictionary(
    fc.constantFrom(...Object.keys(properties), 'latitude', 'args'),
    fc.jsonValue({ maxDepth: 2 }),
    { maxKeys: 2 },
  );
  const property = fc.property(given, (value) => {
    const first = check({ lat: 1, ...value });
    if (!first.fault) expect(check(first.arguments).arguments).toEqual(first.arguments);
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});
