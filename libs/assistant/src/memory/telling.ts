import { type Intent, isQuestion } from '@edgeai/schemas';
import { couldTell, readInContext, readMemoryCommand, readMessage, takesBack } from '@edgeai/statements';
import type { Asking } from '../scene';
import { SURE_ENOUGH } from '../sure-enough';

const ORDERS =
  /(^|[.!,;:] |\b(and|so|please|you) )(add|remind|schedule|book|set|put|cancel|move|delete|remove|update|change|create|log|save|undo) /i;

export function ruled(type: Intent['type'], subtype: string): Intent {
  return { type, subtype, tier: 'rules', confidence: 1 };
}

/** Whether the message states something lasting, or takes something back. */
export function tells(message: string, history: Asking['history'] = []): boolean {
  if (!couldTell(message)) return takesBack(message);
  const { statements, retractions } = readInContext(
    message,
    history.map((exchange) => exchange.message),
  );
  return statements.length + retractions.length > 0 || takesBack(message);
}

export function asksNothing(message: string): boolean {
  return !/[?？]/.test(message) && !message.split(/(?<=[.!,;])\s+/, 50).some(isQuestion);
}

function isDoubtful({ type, subtype, confidence }: Intent, { message, mentions }: Asking): boolean {
  if (confidence < SURE_ENOUGH || type === 'chitchat' || subtype === 'remember') return true;
  if (type === 'app_query') return asksNothing(message);
  if (mentions.length > 0 || !subtype.endsWith('_connection')) return false;
  return (
    subtype === 'update_connection' ||
    readMessage(message).statements.every(({ category }) => category !== 'relationship')
  );
}

/** "I play tennis every Saturday" sounds like a command for the calendar, and "my email is…" like one for a contact. */
export function reconsidered(intent: Intent, asking: Asking): Intent {
  const { message, history } = asking;
  if (intent.type === 'general' || intent.tier === 'rules' || intent.subtype === 'write_journal') return intent;
  const command = readMemoryCommand(message);
  if (command && intent.type === 'app_action') return intent;
  // Unsure enough that the assistant asks first.
  if (command)
    return {
      ...intent,
      type: 'app_action',
      subtype: command.type === 'remember' ? 'remember' : 'forget',
      confidence: 0.5,
    };
  if (!isDoubtful(intent, asking) || ORDERS.test(message) || !tells(message, history)) return intent;
  if (asksNothing(message)) return ruled('chitchat', 'acknowledgement');
  return intent.type === 'app_action' ? ruled('general', 'question') : intent;
}
