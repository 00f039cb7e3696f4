import { DomainError } from '@edgeai/errors';
import { z } from 'zod';
import { labels } from '../subtypes';
import { type Guess, guessesFrom } from './guesses-from';
import { type Clues, intentFeatures } from './intent-features';
import { isOtherScript, languageFeatures, tellingWords } from './language-features';
import { LinearModel, packedWeightsSchema } from './linear-model';

/** Goes up when the features or the packing change, since older weights would then give wrong answers silently. */
export const WEIGHTS_FORMAT = 1;

/** In log odds. Asking the model about English costs time, but reading another language as English gives nonsense. */
const ENGLISH_MARGIN = 1;

const weightsSchema = z.object({
  format: z.literal(WEIGHTS_FORMAT),
  subtypes: z.literal(labels.map(({ subtype }) => subtype).join(' ')),
  temperature: z.number().positive(),
  commonWords: z.string(),
  /** Two columns: English, and any other language. */
  language: packedWeightsSchema,
  intent: packedWeightsSchema,
});
export type Weights = z.infer<typeof weightsSchema>;

/** The second tier. */
export class Classifier {
  private readonly temperature: number;
  private readonly commonWords: ReadonlySet<string>;
  private readonly language: LinearModel;
  private readonly intent: LinearModel;

  constructor(file: unknown) {
    const { data, error } = weightsSchema.safeParse(file);
    if (!data) {
      throw new DomainError(
        'misconfigured',
        'The routing weights do not fit this version. Run "npm run train:router".',
        { cause: error },
      );
    }
    this.temperature = data.temperature;
    this.commonWords = new Set(data.commonWords.split(' '));
    this.language = new LinearModel(data.language);
    this.intent = new LinearModel(data.intent);
  }

  isEnglish(text: string, { names }: Clues): boolean {
    const words = tellingWords(text, names);
    if (words.length === 0) return true;
    if (isOtherScript(words)) return false;
    const [english = 0, other = 0] = this.language.scores(languageFeatures(words, this.commonWords));
    return english - other >= ENGLISH_MARGIN;
  }

  /** Means something only for English. */
  guesses(text: string, clues: Clues): Guess[] {
    return guessesFrom(this.intent.scores(intentFeatures(text, clues, this.commonWords)), this.temperature);
  }
}
