import type { FunctionName } from '../functions';
import type { Units } from '../units/unit';

export type Mark =
  | '('
  | ')'
  | ','
  | 'and'
  | 'by'
  | 'from'
  | 'to'
  | 'in'
  | 'into'
  | 'of'
  | 'per'
  | 'a'
  | 'k'
  | 'point'
  | 'square'
  | 'cubic';

export type Token =
  /** A decimal, which is read only on evaluation, since it may be too large. */
  | { kind: 'number'; digits: string }
  | { kind: 'word'; value: number }
  | { kind: 'scale'; zeros: number }
  /** A half, a third, and so on. */
  | { kind: 'part'; divisor: number }
  | { kind: 'constant'; name: 'pi' | 'e' }
  | { kind: 'unit'; units: Units }
  | { kind: 'infix' | 'postfix' | 'function' | 'verb'; name: FunctionName }
  | { kind: Mark };
