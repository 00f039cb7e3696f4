import { classify } from '@edgeai/routing';
import type { Intent } from '@edgeai/schemas';
import { memoryIntent } from './memory/memory-intent';
import { reconsidered, ruled } from './memory/telling';
import type { Asking } from './scene';
import { isForExternalTool } from './tools/is-for-external-tool';

export const GENERAL = ruled('general', 'question');

/** The router's label, with what it cannot know: the user's facts, whether a message states one, and the tools. */
export async function intentOf(asking: Asking): Promise<Intent> {
  const { message, chat, history, mentions } = asking;
  const situation = { chat, previous: history.at(-1)?.intent.type, names: mentions.map(({ name }) => name) };
  const classified = (): Promise<Intent> => classify(message, situation);
  const forMemory = await memoryIntent(asking, classified);
  if (forMemory) return forMemory;
  const intent = reconsidered(await classified(), asking);
  return (await isForExternalTool(intent, asking)) ? GENERAL : intent;
}
