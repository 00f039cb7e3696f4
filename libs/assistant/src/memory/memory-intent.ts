import { factsMeant } from '@edgeai/memory';
import { type Intent, isQuestion } from '@edgeai/schemas';
import { readInContext, readMemoryCommand, readMessage, takesBack } from '@edgeai/statements';
import { memoOf } from '../memo';
import type { Asking } from '../scene';
import { ABOUT_PAST_TALK } from './past-conversations';
import { questionOf } from './question-of';

/** With these words a command cannot be meant for the calendar. */
const OUTRIGHT =
  /^(always |never |don'?t |do not )?(remember|forget|note|keep in mind|bear in mind|memori[sz]e)(,? (for good|for ?ever|permanently))?( that\b| this\b| ?:|,)|\b(your memory|I told you|you know about)\b/i;
const ORDERS =
  /(^|[.!,;:] |\b(and|so|please|you) )(add|remind|schedule|book|set|put|cancel|move|delete|remove|update|change|create|log|save|undo) /i;
const SURE_ENOUGH = 0.8;

function ruled(type: Intent['type'], subtype: string): Intent {
  return { type, subtype, tier: 'rules', confidence: 1 };
}

/** Whether the message states something lasting, or takes something back. */
export function tells(message: string, history: Asking['history'] = []): boolean {
  const { statements, retractions } = readInContext(
    message,
    history.map((exchange) => exchange.message),
  );
  return statements.length + retractions.length > 0 || takesBack(message);
}

function isAboutSelf(message: string): boolean {
  return readMessage(message).statements.every(({ category }) => category !== 'relationship');
}

export function asksNothing(message: string): boolean {
  return !/[?？]/.test(message) && !message.split(/(?<=[.!,;])\s+/, 50).some(isQuestion);
}

async function commandIntent(scene: Asking): Promise<Intent | undefined> {
  const command = readMemoryCommand(scene.message);
  if (!command) return undefined;
  if (command.type === 'forget-all') return ruled('app_action', 'forget');
  const { reversal } = memoOf(scene.history.at(-1));
  if (command.type === 'forget' && command.text === '' && reversal && !reversal.takesBack)
    return ruled('app_action', 'undo');
  // "Note that Sam is vegetarian" belongs in the notes on Sam.
  if (scene.mentions.length > 0 && /^(make a |take )?note\b/i.test(scene.request)) return undefined;
  const isMeant =
    OUTRIGHT.test(scene.request) ||
    tells(command.text) ||
    (command.type === 'forget' &&
      factsMeant.byDescription(await scene.memory.facts.all(scene.userId), command.text).length > 0);
  return isMeant ? ruled('app_action', command.type) : undefined;
}

/** The messages that are for memory whatever the classifier would say. */
export async function memoryIntent(scene: Asking): Promise<Intent | undefined> {
  const command = await commandIntent(scene);
  if (command) return command;
  if (ABOUT_PAST_TALK.test(scene.request) && scene.mentions.length === 0) return ruled('app_query', 'memory_recall');
  const question = questionOf(scene);
  if (!question) return undefined;
  const isAnswered = 'all' in question || (await scene.memory.recall.answering(scene.userId, question)).length > 0;
  return isAnswered ? ruled('app_query', 'memory_recall') : undefined;
}

/** "I play tennis every Saturday" sounds like a command for the calendar, and "my email is…" like one for a contact. */
export function reconsidered(intent: Intent, { message, mentions, history }: Asking): Intent {
  if (intent.type === 'general' || intent.tier === 'rules' || intent.subtype === 'write_journal') return intent;
  const command = readMemoryCommand(message);
  if (command && intent.type === 'app_action') return intent;
  // Unsure enough that the assistant asks first.
  if (command)
    return {
      ...ruled('app_action', command.type === 'remember' ? 'remember' : 'forget'),
      tier: intent.tier,
      confidence: 0.5,
    };
  const isDoubtful =
    intent.confidence < SURE_ENOUGH ||
    intent.type === 'chitchat' ||
    intent.subtype === 'remember' ||
    (intent.subtype === 'update_connection' && mentions.length === 0) ||
    (intent.subtype.endsWith('_connection') && mentions.length === 0 && isAboutSelf(message)) ||
    (intent.type === 'app_query' && asksNothing(message));
  if (!isDoubtful || ORDERS.test(message) || !tells(message, history)) return intent;
  if (asksNothing(message)) return ruled('chitchat', 'acknowledgement');
  return intent.type === 'app_action' ? ruled('general', 'question') : intent;
}
