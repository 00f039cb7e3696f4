import { Fraction } from 'fraction.js';
import { euler, functions, type Operation } from './functions';
import { bounded, fractionOf, Precise } from './numbers/real';
import { pi } from './numbers/trigonometry';
import { refusal } from './refusal';
import type { Term, Tree } from './syntax/tree';
import type { Quantity } from './units/quantity';

function valueOf({ digits, zeros, divisor }: Term): Fraction {
  const decimal = new Precise(digits);
  // decimal.js turns an exponent beyond its range into zero.
  if (decimal.isZero() && /^[\d.]*[1-9]/.test(digits)) throw refusal('That number is too small.');
  return fractionOf(decimal)
    .mul(10n ** BigInt(zeros))
    .div(divisor);
}

export function evaluate(tree: Tree): Quantity {
  switch (tree.kind) {
    case 'number':
      return {
        ...bounded(
          tree.terms.reduce((sum, term) => sum.add(valueOf(term)), new Fraction(0)),
          true,
        ),
        units: [],
      };
    case 'constant':
      return tree.name === 'e' ? euler : { ...pi, units: [] };
    case 'measure': {
      const amount = evaluate(tree.amount);
      if (amount.units.length > 0) throw refusal('A number has two units. To convert, write "5 km in miles".');
      return { ...amount, units: tree.units };
    }
    case 'call': {
      const [first, ...rest] = tree.operands;
      const operation: Operation = functions[tree.name];
      return operation.apply(evaluate(first), ...rest.map(evaluate));
    }
  }
}
