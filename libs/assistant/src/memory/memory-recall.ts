import type { Fact } from '@edgeai/memory';
import type { Handled, Scene } from '../scene';
import { bulleted } from '../wording/lists';
import { said } from './memory-change';
import { ABOUT_PAST_TALK, conversationLine, pastConversations } from './past-conversations';
import { questionOf } from './question-of';

const LISTED = 50;

/** These facts as an answer, which counts as a use of them. */
export async function factsAsAnswer(scene: Scene, found: readonly Fact[], heading: string): Promise<Handled> {
  const facts = await scene.memory.recall.use(scene.userId, found.slice(0, LISTED));
  const more = found.length > LISTED ? [`and ${found.length - LISTED} more, which /api/knowledge lists`] : [];
  const reply = facts.length === 1 ? facts.map(said).join('') : bulleted(heading, [...facts.map(said), ...more]);
  return { reply, data: facts, facts: facts.map(({ id }) => id) };
}

async function lastConversation(scene: Scene): Promise<Handled | undefined> {
  // Within a conversation, "what were we talking about?" is about that one, or about someone just mentioned.
  if (scene.history.length > 0 && !/\b(last|previous|yesterday)\b/i.test(scene.request)) return undefined;
  const [past] = await pastConversations(scene);
  if (!past) return { reply: 'I have no earlier conversation of ours to go by.' };
  return { reply: conversationLine(past, scene, '\n'), recalled: { facts: [], conversations: [past.id] } };
}

/** Gives undefined for a question that no fact answers by itself. */
export async function memoryRecall(scene: Scene): Promise<Handled | undefined> {
  if (ABOUT_PAST_TALK.test(scene.request)) return lastConversation(scene);
  const question = questionOf(scene);
  if (!question) return undefined;
  const facts = await scene.memory.recall.answering(scene.userId, question);
  if (facts.length > 0) return factsAsAnswer(scene, facts, 'This is what you have told me:');
  if (!('all' in question)) return undefined;
  return { reply: 'Nothing so far. I learn from what you tell me about yourself, or say "Remember that …".' };
}
