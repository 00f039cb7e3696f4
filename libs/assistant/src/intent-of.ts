import { classify } from '@edgeai/routing';
import type { Intent } from '@edgeai/schemas';
import { memoryIntent, reconsidered } from './memory/memory-intent';
import type { Asking } from './scene';

/** The router's label, with what it cannot know: which facts the user has, and whether a message states one. */
export async function intentOf(asking: Asking): Promise<Intent> {
  const { message, chat, history, mentions } = asking;
  const situation = { chat, previous: history.at(-1)?.intent.type, names: mentions.map(({ name }) => name) };
  return (await memoryIntent(asking)) ?? reconsidered(await classify(message, situation), asking);
}
