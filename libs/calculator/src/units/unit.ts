import type { Fraction } from 'fraction.js';

/** The power of each base: metre, kilogram, second, kelvin, bit, radian, and each currency. */
export type Dimension = Readonly<Record<string, number>>;

export interface Unit {
  singular: string;
  plural: string;
  dimension: Dimension;
  /** In base units. */
  size: Fraction;
  /** Of a temperature scale: how many of its degrees its zero lies above absolute zero. */
  zero?: Fraction;
  /** Of a currency. */
  sign?: string;
  /** Units of one family convert exactly among themselves, and only roughly to others: a year is 12 months. */
  family?: 'calendar' | 'degree';
}

/** A product of powers of units, such as miles per hour. Empty for a plain number. */
export type Units = readonly (readonly [unit: Unit, power: number])[];

export function dimensionOf(units: Units): string {
  const powers = new Map<string, number>();
  for (const [{ dimension }, power] of units) {
    for (const [base, times] of Object.entries(dimension)) powers.set(base, (powers.get(base) ?? 0) + times * power);
  }
  return [...powers]
    .filter(([, power]) => power !== 0)
    .sort()
    .join(' ');
}

export function raised(units: Units, exponent: number): Units {
  return units.map(([unit, power]) => [unit, power * exponent]);
}

/** The unit, when there is only one and it is not raised to a power. */
export function soleUnit([first, second]: Units): Unit | undefined {
  return first?.[1] === 1 && !second ? first[0] : undefined;
}
