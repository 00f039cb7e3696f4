import type { Token } from '../syntax/token';
import type { Statement, Tree } from '../syntax/tree';
import { readBeside } from '../units/convert';
import { dimensionOf, soleUnit, type Units } from '../units/unit';
import type { Asked } from './expression-in';

/** These are well-formed arithmetic, and hardly ever meant as such. */
const LOOKALIKES = [
  /^\d{1,4}([-/])\d{1,2}\1\d{2,4}$/, // A date.
  /^\+\d[\d ()-]+$|^(?:\d-)?(?:\(?\d{3}\)?[ -]?)?\d{3}-\d{4}$/, // A telephone number.
  /^\d{3}-\d\d-\d{4}$|^\d{5}-\d{4}$|(?:^|[-/ ])0\d/, // An identifier.
  /^(?:9\/11|24\/7|20\/20|50[-/]50|9-5|7-(?:11|eleven))$/i,
];
/** Without a question around them, "3/4", "2-3 hours", "8 out of 10" and "round 2" are answers or remarks. */
const REMARKS = [
  /^[^\s+*^]+[-/x][^\s+*^]+(?: [a-z]+)?$/i,
  /^\d+ - \d+ [a-z]+$/i,
  /^\w+ (?:out of|of|over) \w+$/i,
  /^[^+*/^-]*!$/,
  /^(?:round|floor|log|double|triple|root|negative|tan) [^ ]+(?: [a-z]+)?$/i,
  /^\S+ ?(?:e|pi)$/i,
];

function hasWork(tree: Tree): boolean {
  if (tree.kind === 'measure') return hasWork(tree.amount);
  if (tree.kind !== 'call') return false;
  return (tree.name !== 'negate' && tree.name !== 'join') || tree.operands.some(hasWork);
}

/** "How many calories in a pound" asks about the world, and is not a mistaken conversion. */
function needsKnowledge(from: Units, to: Units): boolean {
  const [source, target] = [readBeside(from, to), readBeside(to, from)];
  return dimensionOf(source) !== dimensionOf(target) && !(soleUnit(source)?.sign && soleUnit(target)?.sign);
}

/** Whether a message that parses as an expression is meant as one. */
export function isPlainRequest(
  { expression, isQuestion, isRephrased }: Asked,
  { tree, target }: Statement,
  tokens: readonly Token[],
): boolean {
  if (LOOKALIKES.some((pattern) => pattern.test(expression))) return false;
  if (target) {
    if (isRephrased && tree.kind === 'measure' && needsKnowledge(tree.units, target)) return false;
    // In "5k in miles" the only unit is the one asked for.
    return (
      tokens.filter(({ kind }) => kind === 'unit').length > 1 ||
      (dimensionOf(target) === '' && (isQuestion || hasWork(tree)))
    );
  }
  if (!hasWork(tree)) return false;
  return isQuestion || /^(?:half|sqrt)\b/i.test(expression) || !REMARKS.some((pattern) => pattern.test(expression));
}
