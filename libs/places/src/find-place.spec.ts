import { countries } from 'countries-list';
import fc from 'fast-check';
import { cityAliases } from './gazetteer/city-aliases';
import { regions } from './gazetteer/regions';
import { findPlace, labelOf } from './index';
import { kilometresBetween } from './kilometres-between';

describe('findPlace', () => {
  it.each([
    ['Paris', 'Paris, France'],
    ['paris, texas', 'Paris, Texas, United States'],
    ['Portland, ME', 'Portland, Maine, United States'],
    ['Santiago de Chile', 'Santiago, Chile'],
    ['Cambridge UK', 'Cambridge, United Kingdom'],
    ['London Ontario', 'London, Ontario, Canada'],
    ['MÜNCHEN', 'Munich, Germany'],
    ['sao paulo', 'São Paulo, Brazil'],
    ['NYC', 'New York City, New York, United States'],
    ['Bombay', 'Mumbai, India'],
    ['Saint Louis, MO', 'St. Louis, Missouri, United States'],
    ['Washington, DC', 'Washington, D.C., United States'],
    ['New York, NY', 'New York City, New York, United States'],
    ['the capital of Colombia', 'Bogotá, Colombia'],
    ['Japan', 'Tokyo, Japan'],
    ['the UK', 'London, United Kingdom'],
    ['Scotland', 'Edinburgh, United Kingdom'],
    ['the capital of Texas', 'Austin, Texas, United States'],
    ['Atlanta, Georgia', 'Atlanta, Georgia, United States'],
    ['Singapore, Singapore', 'Singapore'],
    ['12 High Street, Leeds, UK', 'Leeds, United Kingdom'],
    ['12 High Street, Leeds', 'Leeds, United Kingdom'],
    ['Flat 2, 5 Park Road, Leeds LS1 4AP, West Yorkshire, UK', 'Leeds, United Kingdom'],
    ['1 Main St, Springfield, IL 62701, USA', 'Springfield, Illinois, United States'],
    ['Hauptstraße 5, 10115 Berlin, Germany', 'Berlin, Germany'],
    ['53.8, -1.55', '53.8, -1.55'],
  ])('reads %s', async (name, label) => {
    const place = await findPlace(name);
    expect(place && labelOf(place)).toBe(label);
  });

  it.each([
    '',
    '?',
    'Narnia',
    'home',
    'Paris, Narnia',
    'Paris, Japan',
    'Nowhereton, Texas, USA',
    'Nowhereton, France',
    '95, 10',
  ])('does not know "%s"', async (name) => {
    expect(await findPlace(name)).toBeUndefined();
  });

  it('gives coordinates and a zone', async () => {
    expect(await findPlace('Oslo')).toEqual({
      name: 'Oslo',
      country: 'Norway',
      latitude: expect.closeTo(59.91, 1),
      longitude: expect.closeTo(10.75, 1),
      timeZone: 'Europe/Oslo',
    });
  });

  it.each([
    ['Dili', 'Asia/Dili'],
    ['Pago Pago', 'Pacific/Pago_Pago'],
    ['Dandong', 'Asia/Shanghai'],
  ])('keeps %s in a zone of its own country', async (name, zone) => {
    expect((await findPlace(name))?.timeZone).toBe(zone);
  });

  it('knows the capital of every country', async () => {
    const missed = [];
    for (const { name, capital } of Object.values(countries)) {
      if (capital && (await findPlace(`the capital of ${name}`))?.country !== name) missed.push(name);
    }
    expect(missed).toEqual([]);
  });

  it('takes any text', async () => {
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (text) => void (await findPlace(text))),
      { seed: 2026, numRuns: 200 },
    );
  });
});

describe('the tables of names', () => {
  it('have a city for every alias', async () => {
    const missed = [];
    for (const [name, , aliases] of cityAliases) {
      for (const alias of aliases) if ((await findPlace(alias))?.name !== name) missed.push(alias);
    }
    expect(missed).toEqual([]);
  });

  it('have a capital within every region', async () => {
    const missed = [];
    for (const { name, countryCode } of regions) if (!(await findPlace(`${name}, ${countryCode}`))) missed.push(name);
    expect(missed).toEqual([]);
  });
});

describe('kilometresBetween', () => {
  it('is symmetric, and at most half way round', () => {
    const point = fc.record({
      latitude: fc.double({ min: -90, max: 90, noNaN: true }),
      longitude: fc.double({ min: -180, max: 180, noNaN: true }),
    });
    fc.assert(
      fc.property(point, point, (a, b) => {
        expect(kilometresBetween(a, b)).toBeCloseTo(kilometresBetween(b, a));
        expect(kilometresBetween(a, b)).toBeLessThan(20_016);
      }),
      { seed: 2026 },
    );
  });
});
