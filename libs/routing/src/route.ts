import type { Chat, Intent, IntentType } from '@edgeai/schemas';
import type { Classifier } from './classifier/classifier';
import type { Guess } from './classifier/guesses-from';
import type { Clues } from './classifier/intent-features';
import { mayNotBeAnOrder } from './may-not-be-an-order';
import { askModel } from './model-tier';
import { requestOf } from './request-of';
import { matchRules } from './rules';
import type { Subtype } from './subtypes';

export interface Situation extends Clues {
  chat: Chat;
}

/** Below this, cross-validation finds the classifier right only half of the time. */
const SETTLED = 0.6;
/** The model may not choose an intent to which the classifier gives less than this. */
const UNLIKELY = 0.1;
/** A model gives no probability, so this only ranks its label below a sure one. */
const MODEL_CONFIDENCE = 0.6;
/** The handler of `general` changes no record. The confidence is that of one intent in four. */
const UNKNOWN: Intent = { type: 'general', subtype: 'question', tier: 'classifier', confidence: 0.25 };
/** Low enough that the assistant asks before it acts. */
const DOUBTFUL_ACTION_CONFIDENCE = 0.7;

/** Code reads only English, so another language gets the subtypes whose handlers assume the least. */
const vaguest: Record<IntentType, Subtype> = {
  chitchat: 'acknowledgement',
  app_query: 'open',
  app_action: 'other',
  general: 'question',
};

async function routeOtherLanguage(text: string, chat: Chat): Promise<Intent> {
  const type = await askModel(text, chat);
  if (!type) return { ...UNKNOWN, tier: type === null ? 'model' : UNKNOWN.tier };
  return { type, subtype: vaguest[type], tier: 'model', confidence: MODEL_CONFIDENCE };
}

async function routeEnglish(text: string, guesses: Guess[], chat: Chat): Promise<Intent> {
  const best = guesses.reduce((leader, guess) => (guess.confidence > leader.confidence ? guess : leader));
  if (best.confidence >= SETTLED) return { ...best, tier: 'classifier' };
  const type = await askModel(text, chat);
  const chosen = guesses.find((guess) => guess.type === type && guess.confidence >= UNLIKELY);
  return chosen ? { ...chosen, tier: 'model', confidence: MODEL_CONFIDENCE } : { ...best, tier: 'classifier' };
}

async function tryTiers(text: string, situation: Situation, classifier: Classifier): Promise<Intent> {
  const label = matchRules(text);
  if (label) return { ...label, tier: 'rules', confidence: 1 };
  return classifier.isEnglish(text, situation)
    ? routeEnglish(text, classifier.guesses(text, situation), situation.chat)
    : routeOtherLanguage(text, situation.chat);
}

/** Tries the tiers, cheapest first. */
export async function route(message: string, situation: Situation, classifier: Classifier): Promise<Intent> {
  const { text, isPartial } = requestOf(message);
  const intent = await tryTiers(text, situation, classifier);
  // Nobody writes this much to make small talk, and a template would leave it unanswered.
  if (isPartial && intent.type === 'chitchat') return { ...UNKNOWN };
  // A journal entry may be long, and may ask or deny anything.
  if (intent.type !== 'app_action' || intent.subtype === 'write_journal') return intent;
  // Pasted text is full of orders meant for someone else.
  const isDoubtful = isPartial || mayNotBeAnOrder(text);
  return isDoubtful ? { ...intent, confidence: Math.min(intent.confidence, DOUBTFUL_ACTION_CONFIDENCE) } : intent;
}
