import { intentTypeSchema } from '@edgeai/schemas';
import type { Outcome } from './outcome-of';

/** The assistant asks before it acts on anything less sure. */
const ACTS_UNASKED = 0.8;
const BAND_EDGES = [0, 0.6, 0.8, 0.9, 0.99];

function isRight({ expected, actual }: Outcome): boolean {
  return expected.intent === actual.type;
}

export function shareOf<T>(items: readonly T[], test: (item: T) => boolean): string {
  const count = items.filter(test).length;
  return items.length === 0 ? 'none' : `${((100 * count) / items.length).toFixed(2)}% (${count} of ${items.length})`;
}

function tierLines(outcomes: readonly Outcome[]): [string, string][] {
  const tierOf = ({ actual, neededModel }: Outcome): string => (neededModel ? 'model' : actual.tier);
  return ['rules', 'classifier', 'model'].map((tier) => {
    const inTier = (outcome: Outcome): boolean => tierOf(outcome) === tier;
    const title = tier === 'model' ? 'Left to the model tier' : `Settled by ${tier}`;
    return [title, `${shareOf(outcomes, inTier)}, right ${shareOf(outcomes.filter(inTier), isRight)}`];
  });
}

function calibrationLines(outcomes: readonly Outcome[]): [string, string][] {
  const guessed = outcomes.filter(({ actual }) => actual.tier === 'classifier');
  const lines: [string, string][] = [];
  let gaps = 0;
  for (const [index, from] of BAND_EDGES.entries()) {
    const band = guessed.filter(
      ({ actual }) => BAND_EDGES.findLastIndex((edge) => actual.confidence >= edge) === index,
    );
    if (band.length === 0) continue;
    const claimed = band.reduce((sum, { actual }) => sum + actual.confidence, 0);
    gaps += Math.abs(claimed - band.filter(isRight).length);
    lines.push([
      `Confidence ${from} to ${BAND_EDGES[index + 1] ?? 1}`,
      `claims ${((100 * claimed) / band.length).toFixed(2)}%, right ${shareOf(band, isRight)}`,
    ]);
  }
  return [...lines, ['Expected calibration error', guessed.length === 0 ? 'none' : (gaps / guessed.length).toFixed(4)]];
}

/** Accuracy, recall, tiers, calibration and unwanted actions, a line each. */
export function report(outcomes: readonly Outcome[]): string {
  const withSubtype = outcomes.filter(({ expected }) => expected.subtype !== undefined);
  const hasSubtype = ({ expected, actual }: Outcome): boolean => expected.subtype === actual.subtype;
  const subtypeLines: [string, string][] = [
    ['Subtype accuracy', shareOf(withSubtype, hasSubtype)],
    ['  where the intent is right', shareOf(withSubtype.filter(isRight), hasSubtype)],
  ];
  const lines: [string, string][] = [
    ['Accuracy', shareOf(outcomes, isRight)],
    ...intentTypeSchema.options.map((type): [string, string] => [
      `Recall of ${type}`,
      shareOf(
        outcomes.filter(({ expected }) => expected.intent === type),
        isRight,
      ),
    ]),
    ...(withSubtype.length > 0 ? subtypeLines : []),
    ...tierLines(outcomes),
    ...calibrationLines(outcomes),
    [
      `Non-actions as app_action at ${ACTS_UNASKED}+`,
      shareOf(
        outcomes.filter(({ expected }) => expected.intent !== 'app_action'),
        ({ actual }) => actual.type === 'app_action' && actual.confidence >= ACTS_UNASKED,
      ),
    ],
  ];
  return lines.map(([title, value]) => `${title.padEnd(36)}${value}`).join('\n');
}
