import type { Decimal } from 'decimal.js';
import { refusal } from '../refusal';
import { approximately, decimalOf, Precise, type Real } from './real';

const LARGEST_ANGLE = 1e9;
/** Pi is held to 40 digits, so what lies beyond 30 places is its error: the sine of pi must be 0. */
const TRUSTED_PLACES = 30;

function angleOf({ value }: Real): Decimal {
  const angle = decimalOf(value);
  if (angle.abs().gt(LARGEST_ANGLE)) throw refusal('That angle is too large: the limit is a billion radians.');
  return angle;
}

function ratioOf({ value }: Real): Decimal {
  if (value.abs().gt(1)) throw refusal('An inverse sine or cosine needs a number from -1 to 1.');
  return decimalOf(value);
}

const settled = (decimal: Decimal): Real => approximately(decimal.toDecimalPlaces(TRUSTED_PLACES));

function tan(angle: Real): Real {
  const cosine = angleOf(angle).cos();
  if (cosine.toDecimalPlaces(TRUSTED_PLACES).isZero()) throw refusal('The tangent of a right angle is undefined.');
  return settled(angleOf(angle).sin().div(cosine));
}

export const pi: Real = approximately(new Precise('3.141592653589793238462643383279502884197'));

/** Angles are in radians. */
export const trigonometry = {
  sin: (angle: Real): Real => settled(angleOf(angle).sin()),
  cos: (angle: Real): Real => settled(angleOf(angle).cos()),
  tan,
  asin: (ratio: Real): Real => settled(ratioOf(ratio).asin()),
  acos: (ratio: Real): Real => settled(ratioOf(ratio).acos()),
  atan: ({ value }: Real): Real => settled(decimalOf(value).atan()),
};
