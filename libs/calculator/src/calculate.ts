import { limits } from './limits';
import type { Worded } from './numbers/word-number';
import { refusal } from './refusal';
import { expressionIn } from './requests/expression-in';
import { solve } from './solve';
import { parse } from './syntax/parse';
import { tokenize } from './syntax/tokenize';

export type Calculation = Worded;

const EXAMPLES = 'Write it like "(2 + 3) * 4", "15% of 80" or "5 km in miles".';

/** Computes an expression in symbols or English words. */
export function calculate(expression: string): Calculation {
  if (expression.length > limits.length) throw refusal(`An expression can have at most ${limits.length} characters.`);
  const tokens = tokenize(expressionIn(expression).expression);
  if ('unknown' in tokens) throw refusal(`I cannot calculate with "${tokens.unknown.slice(0, 40)}". ${EXAMPLES}`);
  const statement = parse(tokens);
  if (!statement) throw refusal(`That is not a complete expression. ${EXAMPLES}`);
  return solve(statement, tokens);
}
