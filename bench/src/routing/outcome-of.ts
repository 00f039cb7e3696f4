import { DomainError } from '@edgeai/errors';
import type { Clues, Situation } from '@edgeai/routing';
import type { Chat, Intent, IntentType } from '@edgeai/schemas';

interface Labelled extends Clues {
  text: string;
  intent: IntentType;
  subtype?: string;
}

export interface Outcome {
  expected: Labelled;
  actual: Intent;
  neededModel: boolean;
}

/** Routes a labelled message as a deployment with no model does. */
export async function outcomeOf(
  expected: Labelled,
  classify: (message: string, situation: Situation) => Promise<Intent>,
): Promise<Outcome> {
  let neededModel = false;
  const chat: Chat = () => {
    neededModel = true;
    return Promise.reject(new DomainError('model_unavailable', 'Routing is measured without a model.'));
  };
  const actual = await classify(expected.text, { chat, names: expected.names, previous: expected.previous });
  return { expected, actual, neededModel };
}
