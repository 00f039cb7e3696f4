import { createHash } from 'node:crypto';
import { guessesFrom, intentFeatures, LinearModel, type Weights } from '@edgeai/routing';
import { wordsOf } from '@edgeai/schemas';
import type { Corpus } from './example';
import { fitWeights } from './fit-weights';

export interface Fold {
  weights: Weights;
  /** What those weights were not trained on. */
  heldOut: Corpus;
}

const FOLDS = 5;
const TEMPERATURES = Array.from({ length: 31 }, (_value, index) => (10 + index) / 20);

function foldOf(template: string): number {
  return createHash('sha256').update(wordsOf(template).join(' ')).digest().readUInt32LE() % FOLDS;
}

function part({ english, otherLanguages }: Corpus, keeps: (fold: number) => boolean): Corpus {
  return {
    english: english.filter(({ template }) => keeps(foldOf(template))),
    otherLanguages: otherLanguages.filter(({ template }) => keeps(foldOf(template))),
  };
}

/** Trains once for each fold, so that every template is held out once. */
export function crossValidate(corpus: Corpus): Fold[] {
  return Array.from({ length: FOLDS }, (_value, index) => ({
    weights: fitWeights(part(corpus, (fold) => fold !== index)),
    heldOut: part(corpus, (fold) => fold === index),
  }));
}

/** The temperature that makes the held-out intents likeliest. */
export function bestTemperature(folds: readonly Fold[]): number {
  const scored = folds.flatMap(({ weights, heldOut }) => {
    const model = new LinearModel(weights.intent);
    const common = new Set(weights.commonWords.split(' '));
    return heldOut.english
      .filter(({ source }) => source !== 'variant')
      .map((example) => ({
        intent: example.intent,
        scores: model.scores(intentFeatures(example.text, example, common)),
      }));
  });
  const losses = TEMPERATURES.map((temperature) => {
    let loss = 0;
    for (const { intent, scores } of scored) {
      loss -= Math.log(guessesFrom(scores, temperature).find(({ type }) => type === intent)?.confidence ?? 0);
    }
    return { temperature, loss };
  });
  return losses.reduce((best, next) => (next.loss < best.loss ? next : best)).temperature;
}
