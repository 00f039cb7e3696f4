import { hasCode } from '@edgeai/errors';
import type { Chat, Intent, IntentType } from '@edgeai/schemas';
import { askModel } from './model-tier';
import { matchRules } from './rules';

export interface Situation {
  chat: Chat;
  /** The intent of the conversation's last turn. */
  previous?: IntentType;
}

/** A model gives no probability, so these only rank the three outcomes. */
const confidence = { rule: 1, model: 0.6, guess: 0.25 };

/** Tries the tiers, cheapest first. What none can label is `general`, whose handler reads and changes no record. */
export async function classify(message: string, { chat, previous }: Situation): Promise<Intent> {
  const label = matchRules(message, previous);
  if (label) return { ...label, tier: 'rules', confidence: confidence.rule };
  try {
    const type = await askModel(message, chat);
    return {
      type: type ?? 'general',
      subtype: 'open',
      tier: 'model',
      confidence: confidence[type ? 'model' : 'guess'],
    };
  } catch (error) {
    if (!hasCode(error, 'model_unavailable')) throw error;
    return { type: 'general', subtype: 'open', tier: 'rules', confidence: confidence.guess };
  }
}
