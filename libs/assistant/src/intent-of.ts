import { classify } from '@edgeai/routing';
import type { Intent } from '@edgeai/schemas';
import { memoryIntent, reconsidered } from './memory/memory-intent';
import type { Asking } from './scene';
import { fitsExternalTool } from './tools/offered-tools';

export const GENERAL: Intent = { type: 'general', subtype: 'question', tier: 'rules', confidence: 1 };

const SURE_ENOUGH = 0.8;
/** The user's own records are never handed to another server on a guess. */
const OWN_RECORDS = /\b(journal|diary|remind me|my (calendar|contacts|connections))\b/i;

/** The router has never heard of the operator's tools, and takes "create a ticket" for an order of its own. */
async function isForExternalTool(intent: Intent, asking: Asking): Promise<boolean> {
  if (intent.type === 'general' || intent.tier === 'rules' || OWN_RECORDS.test(asking.request)) return false;
  const isVague = intent.confidence < SURE_ENOUGH || intent.subtype === 'other';
  return fitsExternalTool(asking, !isVague);
}

/** The router's label, with what it cannot know: the user's facts, whether a message states one, and the tools. */
export async function intentOf(asking: Asking): Promise<Intent> {
  const { message, chat, history, mentions } = asking;
  const ruled = await memoryIntent(asking);
  if (ruled) return ruled;
  const situation = { chat, previous: history.at(-1)?.intent.type, names: mentions.map(({ name }) => name) };
  const intent = reconsidered(await classify(message, situation), asking);
  return (await isForExternalTool(intent, asking)) ? GENERAL : intent;
}
