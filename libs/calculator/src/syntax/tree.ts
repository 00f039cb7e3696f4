import type { FunctionName } from '../functions';
import type { Units } from '../units/unit';

/** A number as it was said: the sum of decimals, each times a power of ten and over a divisor. */
export interface Term {
  digits: string;
  zeros: number;
  divisor: number;
}

export type Tree =
  | { kind: 'number'; terms: Term[] }
  | { kind: 'constant'; name: 'pi' | 'e' }
  | { kind: 'measure'; amount: Tree; units: Units }
  | { kind: 'call'; name: FunctionName; operands: [Tree, ...Tree[]] };

export interface Statement {
  tree: Tree;
  /** The units that the answer is wanted in, and those for its remainder: "in feet and inches". */
  target?: Units;
  remainder?: Units;
}
