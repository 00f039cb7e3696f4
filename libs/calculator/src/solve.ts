import { evaluate } from './evaluate';
import { limits } from './limits';
import { rounded } from './numbers/real';
import type { Worded } from './numbers/word-number';
import { refusal } from './refusal';
import type { Token } from './syntax/token';
import type { Statement } from './syntax/tree';
import { convert } from './units/convert';
import type { Quantity } from './units/quantity';
import { soleUnit, type Units } from './units/unit';
import { wordQuantity } from './units/word-quantity';

function requireShallow(tokens: readonly Token[]): void {
  let depth = 0;
  for (const { kind } of tokens) {
    if (kind === ')') depth--;
    if (kind === '(' && ++depth > limits.nesting)
      throw refusal(`Brackets can be nested at most ${limits.nesting} deep.`);
  }
}

/** Each of these can take a millisecond or more. */
function requireFewFunctions(tokens: readonly Token[]): void {
  const costly = tokens.filter(
    (token) => token.kind === 'function' || (token.kind === 'infix' && token.name === 'power'),
  );
  if (costly.length > limits.functions)
    throw refusal(`An expression can have at most ${limits.functions} powers and functions.`);
}

function wordInTwoUnits(quantity: Quantity, remainder: Units): Worded {
  // Rounded first, so that 5.9999999 feet is not 5 feet 12 inches.
  const small = convert(quantity, remainder);
  const { value } = convert({ ...small, value: rounded(small.value, 2) }, quantity.units);
  const whole = value.sub(value.mod(1));
  const rest = convert({ ...quantity, value: (whole.n === 0n ? value : value.abs()).mod(1), isExact: true }, remainder);
  const text = `${wordQuantity({ ...quantity, value: whole, isExact: true }).text} ${wordQuantity(rest).text}`;
  return { text, isExact: small.isExact && value.equals(quantity.value) };
}

/** Evaluates a statement and words its result in the units that it asks for. */
export function solve({ tree, target, remainder }: Statement, tokens: readonly Token[]): Worded {
  requireShallow(tokens);
  requireFewFunctions(tokens);
  const result = evaluate(tree);
  if (!target) return wordQuantity(result);
  // A gap of 10 °C is 18 °F, and a reading of 10 °C is 50 °F.
  if (
    soleUnit(target)?.zero &&
    tree.kind === 'call' &&
    ['subtract', 'difference'].includes(tree.name) &&
    soleUnit(result.units)?.zero
  ) {
    throw refusal('That could be a temperature or a difference of two. Convert each temperature first.');
  }
  const converted = convert(result, target);
  return remainder ? wordInTwoUnits(converted, remainder) : wordQuantity(converted);
}
