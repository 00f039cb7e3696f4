import { Fraction } from 'fraction.js';
import { limits } from '../limits';
import { refusal } from '../refusal';
import { approximately, bounded, decimalOf, type Real } from './real';

/** The whole root, if there is one, by Newton's method from above. */
function wholeRoot(radicand: bigint, degree: bigint): bigint | undefined {
  if (radicand < 2n || degree === 1n) return radicand;
  let root = 1n << (BigInt(radicand.toString(2).length) / degree + 1n);
  for (;;) {
    const next = ((degree - 1n) * root + radicand / root ** (degree - 1n)) / degree;
    if (next >= root) return root ** degree === radicand ? root : undefined;
    root = next;
  }
}

function exactMagnitude(base: Fraction, exponent: Fraction): Fraction | undefined {
  if (exponent.d > limits.root) return undefined;
  const [top, bottom] = [wholeRoot(base.n, exponent.d), wholeRoot(base.d, exponent.d)];
  if (top === undefined || bottom === undefined) return undefined;
  const fewestBits = ((top > bottom ? top : bottom).toString(2).length - 1) * Number(exponent.n);
  if (fewestBits > limits.digits * Math.log2(10)) return undefined;
  const raised = new Fraction(top ** exponent.n, bottom ** exponent.n);
  return exponent.s < 0n ? raised.inverse() : raised;
}

export function power(base: Real, exponent: Real): Real {
  const [x, y] = [base.value, exponent.value];
  if (y.abs().gt(limits.exponent)) {
    throw refusal(`That exponent is too large: the limit is ${limits.exponent.toLocaleString('en-US')}.`);
  }
  if (x.n === 0n && y.s < 0n) throw refusal('Division by zero is undefined.');
  if (x.s < 0n && y.d % 2n === 0n) throw refusal('That root of a negative number is not a real number.');
  const exact = exactMagnitude(x, y);
  const magnitude = exact
    ? bounded(exact, base.isExact && exponent.isExact)
    : approximately(decimalOf(x.abs()).pow(decimalOf(y)));
  return x.s < 0n && y.n % 2n === 1n ? { ...magnitude, value: magnitude.value.neg() } : magnitude;
}
