import type { Clues, Subtype } from '@edgeai/routing';
import type { IntentType } from '@edgeai/schemas';

export interface Example extends Clues {
  text: string;
  intent: IntentType;
  /** The subtypes it may have. A public row often allows several. */
  subtypes: readonly Subtype[];
  /** What it was made from. Examples of one template or row stay on one side of every split. */
  template: string;
  source: 'own' | 'file' | 'variant';
}

export interface Corpus {
  english: Example[];
  otherLanguages: { text: string; template: string; source: 'own' | 'variant' }[];
}
