import { Fraction } from 'fraction.js';
import { factorial } from './numbers/factorial';
import { logarithm } from './numbers/logarithm';
import { approximately, Precise, type Real, rounded } from './numbers/real';
import { trigonometry } from './numbers/trigonometry';
import { refusal } from './refusal';
import { convert } from './units/convert';
import { unitNamed } from './units/named-units';
import { add, aligned, divide, modulo, multiply, negate, plain, raise, subtract } from './units/operations';
import type { Quantity } from './units/quantity';
import { soleUnit, type Units } from './units/unit';

export interface Operation {
  fewest: number;
  most: number;
  apply: (first: Quantity, ...rest: Quantity[]) => Quantity;
}

export const euler: Quantity = { ...approximately(Precise.exp(1)), units: [] };
const RADIANS: Units = [[unitNamed('radian'), 1]];
const MOST_PLACES = 20;

const unary = (apply: (operand: Quantity) => Quantity): Operation => ({ fewest: 1, most: 1, apply });
const binary = (apply: (a: Quantity, b: Quantity) => Quantity): Operation => ({ fewest: 2, most: 2, apply });
const folding = (step: (a: Quantity, b: Quantity) => Quantity): Operation => ({
  fewest: 2,
  most: Infinity,
  apply: (first, ...rest) => rest.reduce(step, first),
});
const ofValue = (apply: (value: Fraction) => Fraction): Operation => unary((x) => ({ ...x, value: apply(x.value) }));
const ofNumber = (apply: (x: Real) => Real, units: Units = []): Operation =>
  unary((x) => ({ ...apply(convert(x, [])), units }));
const ofAngle = (apply: (x: Real) => Real): Operation =>
  unary((x) => ({ ...apply(x.units.length > 0 ? convert(x, RADIANS) : x), units: [] }));
const log = (x: Quantity, base: Quantity = plain(10)): Quantity => ({
  ...logarithm(convert(x, []), convert(base, [])),
  units: [],
});

function exceeds(a: Quantity, b: Quantity): boolean {
  const [left, right] = aligned(a, b);
  return left.value.gt(right.value);
}

function round(x: Quantity, { value: places }: Quantity = plain(0)): Quantity {
  if (places.d !== 1n || places.lt(0) || places.gt(MOST_PLACES))
    throw refusal(`Round to between 0 and ${MOST_PLACES} places.`);
  return { ...x, value: rounded(x.value, Number(places.n)) };
}

/** "5 ft 11 in" is given in the smaller unit, where it is a whole number. */
function join(large: Quantity, small: Quantity): Quantity {
  return soleUnit(small.units) ? add(convert(large, small.units), small) : add(large, small);
}

export const functions = {
  add: folding(add),
  subtract: binary(subtract),
  subtractFrom: binary((a, b) => subtract(b, a)),
  multiply: folding(multiply),
  divide: binary(divide),
  modulo: binary(modulo),
  power: binary(raise),
  join: binary(join),
  off: binary((reduction, price) => subtract(price, reduction)),
  difference: binary((a, b) => (exceeds(a, b) ? subtract(a, b) : subtract(b, a))),
  min: folding((a, b) => (exceeds(a, b) ? b : a)),
  max: folding((a, b) => (exceeds(b, a) ? b : a)),
  average: {
    ...folding(add),
    apply: (first, ...rest) => {
      const sum = rest.reduce(add, first);
      return { ...sum, value: sum.value.div(rest.length + 1) };
    },
  },
  negate: unary(negate),
  double: ofValue((value) => value.mul(2)),
  triple: ofValue((value) => value.mul(3)),
  square: unary((x) => raise(x, plain(2))),
  cube: unary((x) => raise(x, plain(3))),
  sqrt: unary((x) => raise(x, plain(new Fraction(1, 2)))),
  cbrt: unary((x) => raise(x, plain(new Fraction(1, 3)))),
  exp: unary((x) => raise(euler, x)),
  abs: ofValue((value) => value.abs()),
  floor: ofValue((value) => value.floor()),
  ceil: ofValue((value) => value.ceil()),
  round: { fewest: 1, most: 2, apply: round },
  factorial: ofNumber(factorial),
  log: { fewest: 1, most: 2, apply: log },
  log2: unary((x) => log(x, plain(2))),
  ln: unary((x) => log(x, euler)),
  sin: ofAngle(trigonometry.sin),
  cos: ofAngle(trigonometry.cos),
  tan: ofAngle(trigonometry.tan),
  asin: ofNumber(trigonometry.asin, RADIANS),
  acos: ofNumber(trigonometry.acos, RADIANS),
  atan: ofNumber(trigonometry.atan, RADIANS),
} satisfies Record<string, Operation>;

export type FunctionName = keyof typeof functions;
