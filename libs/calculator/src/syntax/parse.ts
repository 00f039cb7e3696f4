import { type FunctionName, functions } from '../functions';
import { unitNamed } from '../units/named-units';
import { dimensionOf, soleUnit, type Units } from '../units/unit';
import { Cursor } from './cursor';
import { readNumber } from './read-number';
import { readRate, readUnits } from './read-units';
import type { Mark, Token } from './token';
import type { Statement, Tree } from './tree';

const LEVEL = { sum: 1, product: 2, sign: 3, power: 4 };
const INFIX_LEVELS: Partial<Record<FunctionName, number>> = {
  multiply: LEVEL.product,
  divide: LEVEL.product,
  modulo: LEVEL.product,
  power: LEVEL.power,
};
const SEPARATORS: Partial<Record<FunctionName, Mark[]>> = {
  add: [',', 'and', 'to', 'by'],
  subtract: ['by'],
  subtractFrom: ['from'],
  multiply: [',', 'and', 'by'],
  divide: ['by'],
};
const ONE: Tree = { kind: 'number', terms: [{ digits: '1', zeros: 0, divisor: 1 }] };

function call(name: FunctionName, ...given: (Tree | undefined)[]): Tree | undefined {
  const [first, ...rest] = given.filter((operand) => operand !== undefined);
  const { fewest, most } = functions[name];
  const fits = !given.includes(undefined) && given.length >= fewest && given.length <= most;
  return first && fits ? { kind: 'call', name, operands: [first, ...rest] } : undefined;
}

function list(cursor: Cursor, name: FunctionName): Tree | undefined {
  const operands = [expression(cursor)];
  while (operands.at(-1) && (SEPARATORS[name] ?? [',', 'and']).filter((mark) => cursor.take(mark)).length > 0) {
    operands.push(expression(cursor));
  }
  return call(name, ...operands);
}

function application(cursor: Cursor, name: FunctionName, takesList: boolean): Tree | undefined {
  cursor.take('of');
  if (!cursor.take('(')) return takesList ? list(cursor, name) : call(name, expression(cursor, LEVEL.sign));
  const tree = list(cursor, name);
  return cursor.take(')') && tree;
}

/** Goes on to the smaller parts of "5 ft 11 in" and "2 hours and 30 minutes". */
function measure(cursor: Cursor, amount: Tree, units: Units): Tree | undefined {
  const whole: Tree = { kind: 'measure', amount, units };
  const start = cursor.position;
  const large = soleUnit(units);
  const isListed = cursor.take('and') && cursor.hasVerb;
  const terms = isListed ? undefined : readNumber(cursor);
  const small =
    terms && (readUnits(cursor) ?? (large === unitNamed('foot') ? ([[unitNamed('inch'), 1]] as const) : undefined));
  if (large && small && dimensionOf(small) === dimensionOf(units) && soleUnit(small)?.size.lt(large.size)) {
    return call('join', whole, measure(cursor, { kind: 'number', terms }, small));
  }
  cursor.position = start;
  return whole;
}

function primary(cursor: Cursor): Tree | undefined {
  const named = cursor.take('function') ?? cursor.take('verb');
  if (named) return application(cursor, named.name, named.kind === 'verb');
  const constant = cursor.take('constant');
  if (constant) return constant;
  if (cursor.take('(')) {
    const inner = expression(cursor);
    return cursor.take(')') && inner;
  }
  const currency = cursor.sees('unit')?.units[0]?.[0].sign ? cursor.take('unit') : undefined;
  const terms = readNumber(cursor);
  const amount: Tree | undefined = terms && { kind: 'number', terms };
  return amount && currency ? { kind: 'measure', amount, units: [...currency.units, ...readRate(cursor)] } : amount;
}

function operand(cursor: Cursor): Tree | undefined {
  if (cursor.seesInfix('subtract') || cursor.seesInfix('add')) {
    const isNegative = cursor.take('infix')?.name === 'subtract';
    const signed = expression(cursor, LEVEL.sign);
    return isNegative ? call('negate', signed) : signed;
  }
  let tree = primary(cursor);
  for (let postfix = cursor.take('postfix'); postfix; postfix = cursor.take('postfix')) tree = call(postfix.name, tree);
  const units = tree?.kind === 'measure' ? undefined : readUnits(cursor);
  return tree && units ? measure(cursor, tree, units) : tree;
}

/** "Of" multiplies, and so does nothing at all in "2(3 + 4)" and "2 pi". */
function operatorAt(cursor: Cursor): { name: FunctionName; level: number; length: number } | undefined {
  const name = cursor.sees('infix')?.name;
  if (name) return { name, level: INFIX_LEVELS[name] ?? LEVEL.sum, length: 1 };
  // Tighter than division, so that "10 / half of 4" is 5.
  if (cursor.sees('of')) return { name: 'multiply', level: LEVEL.sign, length: 1 };
  const isImplied = cursor.sees('(') ?? cursor.sees('constant') ?? cursor.sees('function');
  return isImplied && { name: 'multiply', level: LEVEL.product, length: 0 };
}

function expression(cursor: Cursor, lowest = LEVEL.sum): Tree | undefined {
  let tree = operand(cursor);
  for (let next = operatorAt(cursor); tree && next && next.level >= lowest; next = operatorAt(cursor)) {
    cursor.position += next.length;
    tree = call(next.name, tree, expression(cursor, next.name === 'power' ? next.level : next.level + 1));
  }
  return tree;
}

/** The "feet" of "feet to metres" is one foot. One degree would say nothing about its scale. */
function bareUnit(cursor: Cursor): Tree | undefined {
  const units = readUnits(cursor);
  if (units && !soleUnit(units)?.zero && (cursor.sees('to') ?? cursor.sees('into')))
    return { kind: 'measure', amount: ONE, units };
  cursor.position = 0;
  return undefined;
}

/** Undefined when the tokens do not make one whole expression. */
export function parse(tokens: readonly Token[]): Statement | undefined {
  const cursor = new Cursor(tokens);
  const tree = bareUnit(cursor) ?? expression(cursor);
  if (!tree) return undefined;
  if (!cursor.peek()) return { tree };
  const target = (cursor.take('to') ?? cursor.take('into')) && readUnits(cursor);
  const remainder = cursor.peek(1) && cursor.take('and') && readUnits(cursor);
  return target && !cursor.peek() ? { tree, target, remainder } : undefined;
}
