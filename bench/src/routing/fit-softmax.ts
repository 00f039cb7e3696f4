import type { Features } from '@edgeai/routing';
import { Random } from './random';

export interface Sample {
  features: Features;
  /** The columns that count as right. */
  answers: readonly number[];
}

const EPOCHS = 8;
const LEARNING_RATE = 0.5;
/** Keeps a rare feature's first steps in proportion to its gradient. */
const INITIAL_SQUARES = 0.02;
/** Hiding features at random spreads the weight over all the evidence, which new wordings need. */
const DROPOUT = 0.3;
const NEGLIGIBLE_GRADIENT = 0.002;
const SEED = 2;

interface Parameter {
  weights: Float32Array;
  squares: number;
}

interface Input {
  parameter: Parameter;
  value: number;
}

/** The gradient, by column, of minus the logarithm of the probability that the answers share. */
function gradientOf(inputs: readonly Input[], answers: readonly number[], columns: number): Float64Array {
  const scores = new Float64Array(columns);
  for (const {
    parameter: { weights },
    value,
  } of inputs) {
    for (let column = 0; column < columns; column++)
      scores[column] = (scores[column] ?? 0) + value * (weights[column] ?? 0);
  }
  const highest = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - highest));
  const total = odds.reduce((sum, value) => sum + value, 0);
  const right = answers.reduce((sum, column) => sum + (odds[column] ?? 0), 0);
  return odds.map((value, column) => value / total - (answers.includes(column) ? value / right : 0));
}

function descend(inputs: readonly Input[], gradient: Float64Array): void {
  const slopes = [...gradient]
    .map((slope, column) => ({ slope, column }))
    .filter(({ slope }) => Math.abs(slope) > NEGLIGIBLE_GRADIENT);
  const squared = slopes.reduce((sum, { slope }) => sum + slope * slope, 0);
  for (const { parameter, value } of inputs) {
    parameter.squares += squared * value * value;
    const step = (LEARNING_RATE * value) / Math.sqrt(parameter.squares);
    for (const { slope, column } of slopes) parameter.weights[column] = (parameter.weights[column] ?? 0) - step * slope;
  }
}

/** Multinomial logistic regression by AdaGrad. Gives each feature's weights. */
export function fitSoftmax(samples: readonly Sample[], columns: number): Map<number, Float32Array> {
  const parameters = new Map<number, Parameter>();
  const prepared = samples.map(({ features, answers }) => ({
    answers,
    inputs: Array.from(features, ([feature, value]): Input => {
      const parameter = parameters.get(feature) ?? { weights: new Float32Array(columns), squares: INITIAL_SQUARES };
      parameters.set(feature, parameter);
      return { parameter, value: value / (1 - DROPOUT) };
    }),
  }));

  const random = new Random(SEED);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { inputs, answers } of random.shuffled(prepared)) {
      const shown = inputs.filter(() => !random.chance(DROPOUT));
      descend(shown, gradientOf(shown, answers, columns));
    }
  }
  return new Map(Array.from(parameters, ([feature, { weights }]) => [feature, weights]));
}
