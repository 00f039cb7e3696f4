import {
  INTENT_COLUMNS,
  intentFeatures,
  labels,
  languageFeatures,
  type PackedWeights,
  packWeights,
  tellingWords,
  type Weights,
  WEIGHTS_FORMAT,
} from '@edgeai/routing';
import { intentTypeSchema } from '@edgeai/schemas';
import type { Corpus, Example } from './example';
import { fitSoftmax } from './fit-softmax';

/** Leaving out smaller weights keeps the file small. Cross-validation measures what is left. */
const NEGLIGIBLE_WEIGHT = 0.1;
/** A word is common once this many templates use it. New messages then meet rare words as often as the examples do. */
const COMMON_WORD_TEMPLATES = 4;

function commonWords(examples: readonly Example[]): string[] {
  const counts = new Map<string, number>();
  for (const { text, source } of examples) {
    if (source === 'variant') continue;
    for (const word of new Set(tellingWords(text))) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return [...counts].flatMap(([word, count]) => (count >= COMMON_WORD_TEMPLATES ? [word] : [])).sort();
}

function fitLanguage({ english, otherLanguages }: Corpus, common: ReadonlySet<string>): PackedWeights {
  const samples = [
    ...english.map(({ text, names }) => ({ words: tellingWords(text, names), column: 0 })),
    ...otherLanguages.map(({ text }) => ({ words: tellingWords(text), column: 1 })),
  ].map(({ words, column }) => ({ features: languageFeatures(words, common), answers: [column] }));
  return packWeights(fitSoftmax(samples, 2), 2, NEGLIGIBLE_WEIGHT / 2);
}

function fitIntent(examples: readonly Example[], common: ReadonlySet<string>): PackedWeights {
  const read = examples.map((example) => ({ ...example, features: intentFeatures(example.text, example, common) }));
  const ofIntents = fitSoftmax(
    read.map(({ features, intent }) => ({ features, answers: [intentTypeSchema.options.indexOf(intent)] })),
    INTENT_COLUMNS,
  );
  const ofSubtypes = fitSoftmax(
    read.map(({ features, subtypes }) => ({
      features,
      answers: subtypes.map((name) => labels.findIndex(({ subtype }) => subtype === name)),
    })),
    labels.length,
  );
  const joined = Array.from(
    ofIntents,
    ([feature, weights]) => [feature, Float32Array.of(...weights, ...(ofSubtypes.get(feature) ?? []))] as const,
  );
  return packWeights(new Map(joined), INTENT_COLUMNS + labels.length, NEGLIGIBLE_WEIGHT);
}

/** Trains both models. The result is not calibrated: its temperature is 1. */
export function fitWeights(corpus: Corpus): Weights {
  const common = new Set(commonWords(corpus.english));
  return {
    format: WEIGHTS_FORMAT,
    subtypes: labels.map(({ subtype }) => subtype).join(' '),
    temperature: 1,
    commonWords: [...common].join(' '),
    language: fitLanguage(corpus, common),
    intent: fitIntent(corpus.english, common),
  };
}
