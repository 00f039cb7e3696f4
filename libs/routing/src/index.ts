export { classify, isEnglish } from './classify';
export { withoutCourtesies } from './courtesies';
export type { Situation } from './route';
export { type ActionSubtype, type ChitchatSubtype, type QuerySubtype, subtypes } from './subtypes';

// For the trainer, which must read messages and write weights exactly as the router expects them.
export { Classifier, type Weights, WEIGHTS_FORMAT } from './classifier/classifier';
export type { Features } from './classifier/features';
export { guessesFrom, INTENT_COLUMNS } from './classifier/guesses-from';
export { type Clues, intentFeatures } from './classifier/intent-features';
export { languageFeatures, tellingWords } from './classifier/language-features';
export { LinearModel, type PackedWeights, packWeights } from './classifier/linear-model';
export { softmax } from './classifier/softmax';
export { route } from './route';
export { labels, type Subtype } from './subtypes';
