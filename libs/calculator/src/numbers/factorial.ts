import { Fraction } from 'fraction.js';
import { limits } from '../limits';
import { refusal } from '../refusal';
import type { Real } from './real';

export function factorial({ value, isExact }: Real): Real {
  if (value.d !== 1n || value.s < 0n) throw refusal('A factorial needs a whole number that is not negative.');
  if (value.n > limits.factorial)
    throw refusal(`That factorial is too large: the limit is that of ${limits.factorial}.`);
  let product = 1n;
  for (let factor = 2n; factor <= value.n; factor++) product *= factor;
  return { value: new Fraction(product), isExact };
}
