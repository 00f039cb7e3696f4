import { Fraction } from 'fraction.js';
import { power } from '../numbers/power';
import { bounded, quotient } from '../numbers/real';
import { refusal } from '../refusal';
import { convert } from './convert';
import { unitNamed } from './named-units';
import type { Quantity } from './quantity';
import { dimensionOf, raised, soleUnit, type Unit, type Units } from './unit';

const HIGHEST_UNIT_POWER = 6;

const isPercentage = ({ units }: Quantity): boolean => soleUnit(units) === unitNamed('%');

/** Turns percentages, and units that cancel, into a plain number. */
const simplified = (quantity: Quantity): Quantity =>
  dimensionOf(quantity.units) === '' ? convert(quantity, []) : quantity;

export const plain = (value: Fraction | number): Quantity => ({ value: new Fraction(value), isExact: true, units: [] });

export const negate = (quantity: Quantity): Quantity => ({ ...quantity, value: quantity.value.neg() });

function checked(units: Units): Units {
  if (units.some(([, power]) => !Number.isInteger(power) || Math.abs(power) > HIGHEST_UNIT_POWER)) {
    throw refusal(`A unit can only have a whole power, up to ${HIGHEST_UNIT_POWER}.`);
  }
  return units.filter(([, power]) => power !== 0);
}

/** Both in the same units. A plain number beside money is money. */
export function aligned(a: Quantity, b: Quantity): [Quantity, Quantity] {
  const [first, second] = [soleUnit(a.units), soleUnit(b.units)];
  if (first?.sign && b.units.length === 0) return [a, { ...b, units: a.units }];
  if (second?.sign && a.units.length === 0) return [{ ...a, units: b.units }, b];
  if (first?.zero && second?.zero && first !== second) throw refusal('Convert the temperatures to one scale first.');
  const converted = convert(b, a.units);
  return [{ ...a, units: converted.units }, converted];
}

export function add(a: Quantity, b: Quantity): Quantity {
  // "80 + 10%" is 88, as on a pocket calculator.
  const [left, right] = aligned(a, isPercentage(b) && !isPercentage(a) ? multiply(a, b) : b);
  return { ...bounded(left.value.add(right.value), left.isExact && right.isExact), units: left.units };
}

export const subtract = (a: Quantity, b: Quantity): Quantity => add(a, negate(b));

export function multiply(a: Quantity, b: Quantity): Quantity {
  const [left, right] = [simplified(a), simplified(b)];
  const alike = (unit: Unit): Unit =>
    left.units.find(([own]) => dimensionOf([[own, 1]]) === dimensionOf([[unit, 1]]))?.[0] ?? unit;
  const factor = convert(
    right,
    right.units.map(([unit, power]) => [alike(unit), power]),
  );
  const powers = new Map<Unit, number>();
  for (const [unit, power] of [...left.units, ...factor.units]) powers.set(unit, (powers.get(unit) ?? 0) + power);
  return simplified({
    ...bounded(left.value.mul(factor.value), left.isExact && factor.isExact),
    units: checked([...powers]),
  });
}

export function divide(a: Quantity, b: Quantity): Quantity {
  return multiply(a, { ...b, value: quotient(new Fraction(1), b.value), units: raised(b.units, -1) });
}

/** The result has the sign of the divisor, as in mathematics. */
export function modulo(a: Quantity, b: Quantity): Quantity {
  const [left, right] = aligned(a, b);
  const value = left.value.sub(right.value.mul(quotient(left.value, right.value).floor()));
  return { ...bounded(value, left.isExact && right.isExact), units: left.units };
}

export function raise(a: Quantity, b: Quantity): Quantity {
  const [base, exponent] = [simplified(a), convert(b, [])];
  return { ...power(base, exponent), units: checked(raised(base.units, exponent.value.valueOf())) };
}
