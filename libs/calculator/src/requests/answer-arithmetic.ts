import { hasCode } from '@edgeai/errors';
import { evaluate } from '../evaluate';
import { limits } from '../limits';
import { solve } from '../solve';
import { parse } from '../syntax/parse';
import type { Token } from '../syntax/token';
import { tokenize } from '../syntax/tokenize';
import type { Statement, Tree } from '../syntax/tree';
import { readBeside } from '../units/convert';
import { wordQuantity } from '../units/word-quantity';
import { answerBill } from './answer-bill';
import { type Asked, expressionIn } from './expression-in';
import { isPlainRequest } from './is-plain-request';

const LONGEST_BILL = 150;
const LONGEST_ECHO = 80;

/** What the reply calls the thing that was asked. A converted amount is restated, to show which unit was taken. */
function subjectOf({ expression, isRephrased }: Asked, { tree, target }: Statement, [first]: Token[]): string {
  if (target && (tree.kind === 'measure' || (tree.kind === 'call' && tree.name === 'negate'))) {
    const source = evaluate(tree);
    const { text, isExact } = wordQuantity({ ...source, units: readBeside(source.units, target) });
    if (isExact) return text;
  }
  const isCommand = first?.kind === 'verb' && !/^the /i.test(expression);
  if (target || isRephrased || isCommand || expression.length > LONGEST_ECHO) return 'That';
  return expression.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
}

function assumesRadians(tree: Tree): boolean {
  if (tree.kind !== 'call') return false;
  const isBareAngle = ['sin', 'cos', 'tan'].includes(tree.name) && tree.operands[0].kind === 'number';
  return isBareAngle || tree.operands.some(assumesRadians);
}

function answerExpression(asked: Asked): string | undefined {
  const tokens = tokenize(asked.expression);
  if ('unknown' in tokens) return undefined;
  const statement = parse(tokens);
  if (!statement || !isPlainRequest(asked, statement, tokens)) return undefined;
  const { text, isExact } = solve(statement, tokens);
  const note = assumesRadians(statement.tree) ? ', with the angle in radians' : '';
  return `${subjectOf(asked, statement, tokens)} is ${isExact ? '' : 'about '}${text}${note}.`;
}

/** The reply to a message that is only a calculation or a conversion, or the reason that it has none. */
export function answerArithmetic(request: string): string | undefined {
  if (request.length > limits.length) return undefined;
  const asked = expressionIn(request);
  try {
    return (request.length <= LONGEST_BILL ? answerBill(asked.expression) : undefined) ?? answerExpression(asked);
  } catch (error) {
    if (hasCode(error, 'invalid_request')) return error.message;
    throw error;
  }
}
