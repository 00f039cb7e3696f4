import { type Features, softmax } from '@edgeai/routing';
import { Random } from '../random';

export interface Sample {
  features: Features;
  /** The columns that count as right. */
  answers: readonly number[];
}

/** One for each pass. They fall, so that the result does not depend on which samples came last. */
const LEARNING_RATES = [1, 1, 0.8, 0.6, 0.4, 0.2, 0.1];
/** Keeps a rare feature's first steps in proportion to its gradient. */
const INITIAL_SQUARES = 0.1;
/** Hiding features at random spreads the weight over all the evidence, which new wordings need. */
const DROPOUT = 0.25;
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

interface Slope {
  column: number;
  slope: number;
}

/** The gradient of minus the logarithm of the probability that the answers share, where it is not negligible. */
function gradientOf(inputs: readonly Input[], answers: readonly number[], columns: number): Slope[] {
  const scores = new Array<number>(columns).fill(0);
  for (const { parameter, value } of inputs) {
    const { weights } = parameter;
    for (let column = 0; column < columns; column++) {
      scores[column] = (scores[column] ?? 0) + value * (weights[column] ?? 0);
    }
  }
  const probabilities = softmax(scores);
  const right = answers.reduce((sum, column) => sum + (probabilities[column] ?? 0), 0);
  return probabilities
    .map((probability, column) => ({
      column,
      slope: probability - (answers.includes(column) ? probability / right : 0),
    }))
    .filter(({ slope }) => Math.abs(slope) > NEGLIGIBLE_GRADIENT);
}

function descend(inputs: readonly Input[], gradient: readonly Slope[], rate: number): void {
  const squared = gradient.reduce((sum, { slope }) => sum + slope * slope, 0);
  for (const { parameter, value } of inputs) {
    parameter.squares += squared * value * value;
    const step = (rate * value) / Math.sqrt(parameter.squares);
    for (const { slope, column } of gradient)
      parameter.weights[column] = (parameter.weights[column] ?? 0) - step * slope;
  }
}

/** Multinomial logistic regression by AdaGrad. Gives each feature's weights. */
export function fitSoftmax(samples: readonly Sample[], columns: number): Map<number, Float32Array> {
  const parameters = new Map<number, Parameter>();
  const prepared = samples.map(({ features, answers }) => {
    const inputs: Input[] = [];
    features.forEach((value, feature) => {
      let parameter = parameters.get(feature);
      if (!parameter) {
        parameter = { weights: new Float32Array(columns), squares: INITIAL_SQUARES };
        parameters.set(feature, parameter);
      }
      inputs.push({ parameter, value: value / (1 - DROPOUT) });
    });
    return { inputs, answers };
  });

  const random = new Random(SEED);
  for (const rate of LEARNING_RATES) {
    for (const { inputs, answers } of random.shuffled(prepared)) {
      const shown = inputs.filter(() => !random.chance(DROPOUT));
      const gradient = gradientOf(shown, answers, columns);
      if (gradient.length > 0) descend(shown, gradient, rate);
    }
  }
  return new Map(Array.from(parameters, ([feature, { weights }]) => [feature, weights]));
}
