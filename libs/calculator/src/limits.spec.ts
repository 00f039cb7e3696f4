import { limitTests } from '@edgeai/testing';
import { calculate } from './calculate';

const limit = (refusal, expression) => ({ refusal, attempts: (size) => void calculate(expression(size)) });

test.each(
  limitTests('Calculator', {
    Expression: limit(/at most 1000 characters/, (size) => '1 +'.padEnd(size - 1) + '1'),
    'Nested brackets': limit(/nested/, (size) => `${'('.repeat(size)}1${')'.repeat(size)}`),
    'Powers and functions': limit(/powers and functions/, (size) => Array(size).fill('2^2').join(' + ')),
    Exponent: limit(/exponent is too large/, (size) => `1^${size}`),
    'Digits of any number': limit(/digits/, (size) => `${'1'.repeat(size)} + 1`),
    Factorial: limit(/factorial is too large/, (size) => `${size}!`),
    Angle: limit(/angle is too large/, (size) => `sin(${size})`),
  }),
)('%s', (_name, check) => check());
