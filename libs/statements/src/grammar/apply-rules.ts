import { attributeRules } from '../rules/attributes';
import { belongingRules } from '../rules/belongings';
import { descriptionRules } from '../rules/descriptions';
import { educationRules } from '../rules/education';
import { goalRules } from '../rules/goals';
import { habitRules } from '../rules/habits';
import { healthRules } from '../rules/health';
import { bareName, identityRules } from '../rules/identity';
import { openRules } from '../rules/open-forms';
import { peopleRules } from '../rules/people';
import { placeRules } from '../rules/places';
import { tasteRules } from '../rules/tastes';
import { workRules } from '../rules/work';
import { PASSING } from '../words/time';
import { within } from '../words/word-list';
import type { Context, Finding } from './rule';

/** The first rule to find something wins, so those with closed vocabularies come before those that take any words. */
const RULES = [
  ...identityRules,
  ...healthRules,
  ...peopleRules,
  ...belongingRules,
  ...descriptionRules,
  ...placeRules,
  ...educationRules,
  ...workRules,
  ...goalRules,
  ...tasteRules,
  ...habitRules,
  ...attributeRules,
  ...openRules,
  bareName,
];

/** Rules read parts of a predicate through other rules. This bounds the work. */
const DEEPEST = 3;
const PASSES = within(PASSING);

export type Setting = Omit<Context, 'read'>;

export function applyRules(predicate: string, setting: Setting, depth = 0): Finding[] {
  if (depth > DEEPEST) return [];
  const context = { ...setting, read: (other: string): Finding[] => applyRules(other, setting, depth + 1) };
  const passes = PASSES.test(predicate);
  const lowered = predicate.toLowerCase();
  for (const rule of RULES) {
    if ((passes && rule.dated !== true) || !lowered.startsWith(rule.prefix)) continue;
    const match = rule.pattern.exec(predicate);
    if (match === null) continue;
    const found = rule.read(
      Array.from(match.slice(1), (group: string | undefined) => group ?? ''),
      context,
    );
    if (found.length > 0) return found;
  }
  return [];
}
