import type { FunctionName } from '../functions';
import { namedUnits } from '../units/named-units';
import type { Mark, Token } from './token';

type Phrases = Partial<Record<FunctionName, string>>;

const INFIX: Phrases = {
  add: '+,plus,added to,increased by',
  subtract: '-,minus,less,take away,decreased by,reduced by',
  subtractFrom: 'subtracted from,less than',
  multiply: '*,×,·,x,times,multiplied by,multiply by,multiplied with',
  divide: '/,÷,over,divided by,divide by,out of',
  modulo: 'mod,modulo',
  power: '^,**,to the power of,to the power,raised to the power of,raised to,to the,raised to the',
  off: 'off,off of',
};
const POSTFIX: Phrases = { factorial: '!', square: '²,squared', cube: '³,cubed' };
const FUNCTIONS: Phrases = {
  sqrt: 'sqrt,√,square root,root',
  cbrt: 'cbrt,∛,cube root,cubic root',
  square: 'square of',
  cube: 'cube of',
  double: 'double,twice',
  triple: 'triple',
  negate: 'negative',
  power: 'pow',
  factorial: 'factorial',
  abs: 'abs,absolute value',
  floor: 'floor',
  ceil: 'ceil,ceiling',
  round: 'round',
  exp: 'exp',
  log: 'log,log10,logarithm',
  log2: 'log2',
  ln: 'ln,natural log,natural logarithm',
  sin: 'sin,sine',
  cos: 'cos,cosine',
  tan: 'tan,tangent',
  asin: 'asin,arcsin',
  acos: 'acos,arccos',
  atan: 'atan,arctan',
};
/** These take a list, with or without brackets. */
const VERBS: Phrases = {
  add: 'add,add up,sum,total,increase',
  subtract: 'decrease,reduce',
  subtractFrom: 'subtract,deduct',
  multiply: 'multiply,product',
  divide: 'divide',
  difference: 'difference between,difference of',
  average: 'average,mean,avg',
  min: 'minimum',
  max: 'max,maximum',
};
const MARKS: [Mark, string[]][] = [
  ['(', ['(', '[']],
  [')', [')', ']']],
  ['a', ['a', 'an']],
  ['into', ['into', 'as', 'as a', '->', '→']],
  ['square', ['square', 'sq']],
  ['cubic', ['cubic', 'cu']],
  ...([',', 'and', 'by', 'from', 'to', 'in', 'of', 'per', 'k', 'point'] as const).map((mark): [Mark, string[]] => [
    mark,
    [mark],
  ]),
];
const BELOW_TWENTY =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';
const SCALES = { hundred: 2, thousand: 3, million: 6, billion: 9, bn: 9, trillion: 12 };
const PARTS = {
  half: 2,
  third: 3,
  quarter: 4,
  fourth: 4,
  fifth: 5,
  sixth: 6,
  seventh: 7,
  eighth: 8,
  ninth: 9,
  tenth: 10,
};

function* entries(): Generator<[string, Token]> {
  for (const [name, units] of namedUnits) yield [name, { kind: 'unit', units }];
  for (const [kind, table] of [
    ['infix', INFIX],
    ['postfix', POSTFIX],
    ['function', FUNCTIONS],
    ['verb', VERBS],
  ] as const) {
    for (const [name, phrases] of Object.entries(table) as [FunctionName, string][]) {
      for (const phrase of phrases.split(',')) yield [phrase, { kind, name }];
    }
  }
  for (const [kind, phrases] of MARKS) for (const phrase of phrases) yield [phrase, { kind }];
  for (const [value, word] of BELOW_TWENTY.split(' ').entries()) yield [word, { kind: 'word', value }];
  for (const [index, word] of TENS.split(' ').entries()) yield [word, { kind: 'word', value: 20 + 10 * index }];
  for (const [word, zeros] of Object.entries(SCALES)) yield [word, { kind: 'scale', zeros }];
  for (const [word, divisor] of Object.entries(PARTS)) {
    for (const form of [word, `${word}s`]) yield [form, { kind: 'part', divisor }];
  }
  for (const word of ['pi', 'π']) yield [word, { kind: 'constant', name: 'pi' }];
  yield ['e', { kind: 'constant', name: 'e' }];
}

/** Every phrase of the language, with one space between its words. */
export const vocabulary: ReadonlyMap<string, Token> = new Map(entries());
