import type { Fraction } from 'fraction.js';
import { decimalOf, type Real, rounded } from './real';

export interface Worded {
  text: string;
  /** False when the text is rounded, or the value itself is only close. */
  isExact: boolean;
}

const MOST_EXACT_PLACES = 20;

/** With thousands separators and exactly so many decimal places. */
export function withPlaces(value: Fraction, places: number): string {
  const { s, n } = rounded(value, places).mul(10n ** BigInt(places));
  const digits = String(n).padStart(places + 1, '0');
  const whole = BigInt(digits.slice(0, digits.length - places)).toLocaleString('en-US');
  return `${s < 0n && n > 0n ? '-' : ''}${whole}${places > 0 ? `.${digits.slice(-places)}` : ''}`;
}

const trimmed = (text: string): string => (text.includes('.') ? text.replace(/\.?0*$/, '') : text);

/** In full when its decimals end soon enough, and otherwise to so many significant digits. */
export function wordNumber({ value, isExact }: Real, significant: number): Worded {
  if (isExact && rounded(value, MOST_EXACT_PLACES).equals(value)) {
    return { text: trimmed(withPlaces(value, MOST_EXACT_PLACES)), isExact };
  }
  const decimal = decimalOf(value);
  const text =
    decimal.e > 20 || decimal.e < -9
      ? decimal.toSignificantDigits(significant).toExponential()
      : trimmed(withPlaces(value, Math.max(2, significant - 1 - decimal.e)));
  return { text, isExact: false };
}
