import { randomUUID } from 'node:crypto';
import { loadSettings } from '@edgeai/config';
import { Conversations, Turns } from '@edgeai/conversations';
import { openStore } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import { mayTeach, memoryOn } from './index';

export const logger = createLogger('test', 'silent');

/** One user in a store of their own, whose conversations rest as soon as they are spoken in. */
export async function mind(environment = {}) {
  const store = await openStore({
    location: { sqliteFile: ':memory:' },
    encryptionKey: 'k'.repeat(32),
    policy: 'all',
    logger,
  });
  const under = (changes) =>
    memoryOn(store, loadSettings({}, { EDGEAI_LEARN_IDLE_SECONDS: '0', ...environment, ...changes }));
  const [memory, turns, conversations, userId] = [under({}), new Turns(store), new Conversations(store), 'someone'];
  let clock = Date.now() - 100_000;

  /** Stores a conversation of general messages, each of them answered. */
  const converse = async (...messages) => {
    const conversationId = randomUUID();
    await conversations.begin(userId, conversationId, messages[0], Date.now());
    const ids = messages.map(() => randomUUID());
    for (const [at, message] of messages.entries()) {
      const transcript = { intent: { type: 'general', subtype: 'question' }, text: `Answer ${at + 1}.` };
      const ending = { status: 'done', transcript, details: { sources: [] } };
      const lesson = (await mayTeach(message, async () => messages.slice(0, at))) ? 'due' : undefined;
      await turns.add(userId, { id: ids[at], conversationId, message, createdAt: ++clock, ending, lesson });
    }
    return { conversationId, ids };
  };
  const learn = (chat?) => memory.learner.learnFromIdle(userId, chat);
  const tell = async (...messages) => {
    const told = await converse(...messages);
    await learn();
    return told;
  };
  const list = async (query = {}) => (await memory.knowledge.list(userId, { limit: 500, ...query })).items;
  const current = async () => (await list()).map(({ fact }) => fact).sort();
  return { ...memory, store, under, turns, conversations, userId, converse, learn, tell, list, current };
}
