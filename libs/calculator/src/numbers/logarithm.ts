import { refusal } from '../refusal';
import { power } from './power';
import { approximately, decimalOf, type Real, rounded } from './real';

export function logarithm(of: Real, base: Real): Real {
  if (of.value.lte(0) || base.value.lte(0) || decimalOf(base.value).eq(1)) {
    throw refusal('A logarithm needs a positive number, and a positive base other than 1.');
  }
  const close = approximately(decimalOf(of.value).ln().div(decimalOf(base.value).ln()));
  const whole = { value: rounded(close.value, 0), isExact: of.isExact && base.isExact };
  const back = rounded(close.value, 30).equals(whole.value) ? power(base, whole) : undefined;
  return back?.isExact && back.value.equals(of.value) ? whole : close;
}
