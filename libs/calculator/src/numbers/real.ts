import { Decimal } from 'decimal.js';
import { Fraction } from 'fraction.js';
import { limits } from '../limits';
import { refusal } from '../refusal';

/** A fraction, and whether it is the true value or only close to it. */
export interface Real {
  value: Fraction;
  isExact: boolean;
}

export const Precise = Decimal.clone({ precision: 40 });

const TOO_MANY_DIGITS = 10n ** BigInt(limits.digits);

export function decimalOf({ s, n, d }: Fraction): Decimal {
  return new Precise(String(s * n)).div(String(d));
}

export function fractionOf(decimal: Decimal): Fraction {
  if (!decimal.isFinite() || Math.abs(decimal.e) >= limits.digits) {
    throw refusal(`That number is too ${decimal.e < 0 ? 'small' : 'large'}: the limit is ${limits.digits} digits.`);
  }
  const [whole = '', places = ''] = decimal.toFixed().split('.');
  return new Fraction(BigInt(whole + places), 10n ** BigInt(places.length));
}

export function approximately(decimal: Decimal): Real {
  return { value: fractionOf(decimal), isExact: false };
}

/** A fraction whose terms have outgrown the limit is rounded, unless its size has too. */
export function bounded(value: Fraction, isExact: boolean): Real {
  return value.n < TOO_MANY_DIGITS && value.d < TOO_MANY_DIGITS ? { value, isExact } : approximately(decimalOf(value));
}

export function quotient(dividend: Fraction, divisor: Fraction): Fraction {
  if (divisor.n === 0n) throw refusal('Division by zero is undefined.');
  return dividend.div(divisor);
}

/** Halves go away from zero, as on a bill. */
export function rounded({ s, n, d }: Fraction, places: number): Fraction {
  const scale = 10n ** BigInt(places);
  return new Fraction(s * ((2n * n * scale + d) / (2n * d)), scale);
}
