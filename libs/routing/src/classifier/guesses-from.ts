import { intentTypeSchema } from '@edgeai/schemas';
import { type Label, labels } from '../subtypes';
import { softmax } from './softmax';

export interface Guess extends Label {
  /** The probability of the intent, whichever its subtype. */
  confidence: number;
}

/** The intent model has a column for each intent, and then one for each subtype. */
export const INTENT_COLUMNS = intentTypeSchema.options.length;

/** One guess for each intent, with its best subtype. */
export function guessesFrom(scores: readonly number[], temperature: number): Guess[] {
  const ofIntents = softmax(scores.slice(0, INTENT_COLUMNS));
  const ofSubtypes = softmax(scores.slice(INTENT_COLUMNS));
  const candidates = intentTypeSchema.options.map((type, column) => {
    const members = labels
      .map((label, index) => ({ label, share: ofSubtypes[index] ?? 0 }))
      .filter(({ label }) => label.type === type);
    const best = members.reduce((leader, member) => (member.share > leader.share ? member : leader));
    const total = members.reduce((sum, { share }) => sum + share, 0);
    // The two sets of columns are trained apart and make different mistakes, so each gets half a vote.
    return { label: best.label, score: (Math.log(total) + Math.log(ofIntents[column] ?? 0)) / 2 };
  });
  const confidences = softmax(
    candidates.map(({ score }) => score),
    temperature,
  );
  return candidates.map(({ label }, index) => ({ ...label, confidence: confidences[index] ?? 0 }));
}
