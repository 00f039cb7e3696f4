import { Fraction } from 'fraction.js';
import { pi } from '../numbers/trigonometry';
import type { Unit, Units } from './unit';
import { unitTable } from './unit-table';

const byName = new Map<string, Units>();
const YEAR_SECONDS = 365 * 86_400;

function define(size: Fraction, names: string, details: Omit<Unit, 'size' | 'singular' | 'plural'>): Unit {
  const [singular = '', plural = '', ...others] = names.split(',');
  const unit = { singular, plural, size, ...details };
  for (const name of [singular, plural, singular.toLowerCase(), plural.toLowerCase(), ...others])
    byName.set(name, [[unit, 1]]);
  return unit;
}

export function unitNamed(name: string): Unit {
  const unit = byName.get(name)?.[0]?.[0];
  if (!unit) throw new Error(`No unit is called ${name}.`);
  return unit;
}

for (const [dimension, rows] of unitTable) {
  for (const [size, names] of rows) {
    const [top = '', bottom = '1'] = size.split('/');
    define(new Fraction(top).div(bottom), names, { dimension });
  }
}

for (const [years, names] of [
  ['1/12', 'month,months'],
  ['1', 'year,years,yr,yrs'],
  ['10', 'decade,decades'],
  ['100', 'century,centuries'],
] as const) {
  define(new Fraction(years).mul(YEAR_SECONDS), names, { dimension: { s: 1 }, family: 'calendar' });
}

define(pi.value.div(180), 'degree,degrees,deg,°', { dimension: { rad: 1 }, family: 'degree' });

for (const [size, zero, symbol, words] of [
  ['1', '273.15', '°C', ['c', 'celsius', 'centigrade', 'celcius']],
  ['5/9', '459.67', '°F', ['f', 'fahrenheit', 'farenheit']],
  ['1', '0', 'kelvin', ['kelvin', 'kelvins']],
] as const) {
  const names = words.flatMap((word) => [word, `° ${word}`, `deg ${word}`, `degree ${word}`, `degrees ${word}`]);
  define(new Fraction(size), [symbol, symbol, ...names].join(), { dimension: { K: 1 }, zero: new Fraction(zero) });
}

for (const [sign, names] of [
  ['$', 'dollar,dollars,usd,bucks'],
  ['€', 'euro,euros,eur'],
  ['£', 'pound sterling,pounds sterling,gbp,quid'],
  ['¥', 'yen,yen,jpy'],
  ['₹', 'rupee,rupees,inr'],
] as const) {
  define(new Fraction(1), `${names},${sign}`, { dimension: { [sign]: 1 }, sign });
}

const COMPOUNDS: [names: string, first: string, second: string, power: number][] = [
  ['mph', 'mile', 'hour', -1],
  ['km/h,kph,kmh,kmph', 'km', 'hour', -1],
  ['m/s', 'm', 'second', -1],
  ['mpg', 'mile', 'gallon', -1],
  ['kbps', 'kbit', 'second', -1],
  ['Mbps', 'Mbit', 'second', -1],
  ['Gbps', 'Gbit', 'second', -1],
  ['MB/s,MBps', 'MB', 'second', -1],
  ['Wh,watt hour,watt hours', 'W', 'hour', 1],
  ['kWh,kilowatt hour,kilowatt hours', 'kW', 'hour', 1],
  ['MWh,megawatt hour,megawatt hours', 'MW', 'hour', 1],
];

/** Kept as their parts, so that mph times hours is miles. */
export const compoundUnits: [symbol: string, units: Units][] = COMPOUNDS.map(([names, first, second, power]) => {
  const units: Units = [
    [unitNamed(first), 1],
    [unitNamed(second), power],
  ];
  const [symbol = '', ...others] = names.split(',');
  for (const name of [symbol.toLowerCase(), symbol, ...others]) byName.set(name, units);
  return [symbol, units];
});

export const namedUnits: ReadonlyMap<string, Units> = byName;
