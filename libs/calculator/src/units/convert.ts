import { Fraction } from 'fraction.js';
import { bounded } from '../numbers/real';
import { refusal } from '../refusal';
import { unitNamed } from './named-units';
import type { Quantity } from './quantity';
import { dimensionOf, soleUnit, type Units } from './unit';
import { wordUnits } from './word-units';

const sizeOf = (units: Units): Fraction =>
  units.reduce((size, [unit, power]) => size.mul(unit.size.pow(power)), new Fraction(1));
const familiesOf = (units: Units): string =>
  units
    .flatMap(([{ family }]) => family ?? [])
    .sort()
    .join();
const signsOf = (units: Units): string => units.map(([{ sign }]) => sign ?? '').join('');

/** Beside a volume an ounce is a fluid ounce, and beside one temperature scale "degrees" are of the other. */
export function readBeside(units: Units, other: Units): Units {
  const only = (name: string): Units => [[unitNamed(name), 1]];
  const unit = soleUnit(units);
  if (unit === unitNamed('ounce') && dimensionOf(other) === dimensionOf(only('litre'))) return only('fl oz');
  if (unit === unitNamed('degree') && soleUnit(other) === unitNamed('celsius')) return only('fahrenheit');
  if (unit === unitNamed('degree') && soleUnit(other) === unitNamed('fahrenheit')) return only('celsius');
  if (unit === unitNamed('pound') && soleUnit(other)?.sign) return only('£');
  return units;
}

function mismatch(from: Units, to: Units): string {
  if (signsOf(from) && signsOf(to) && signsOf(from) !== signsOf(to))
    return 'I cannot convert currencies, as I have no exchange rates.';
  const [a, b] = [from, to].map((units) => wordUnits(units) || 'plain numbers');
  return `The units do not match: ${a ?? ''} and ${b ?? ''} measure different things.`;
}

export function convert(quantity: Quantity, target: Units): Quantity {
  const from = readBeside(quantity.units, target);
  const units = readBeside(target, quantity.units);
  if (dimensionOf(from) !== dimensionOf(units)) throw refusal(mismatch(from, units));
  const value = quantity.value
    .add(soleUnit(from)?.zero ?? 0)
    .mul(sizeOf(from).div(sizeOf(units)))
    .sub(soleUnit(units)?.zero ?? 0);
  return { ...bounded(value, quantity.isExact && familiesOf(from) === familiesOf(units)), units };
}
