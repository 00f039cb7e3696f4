import type { Reply } from '@edgeai/conversations';
import { type ApiClient, type Deployment, realEmbedder, startOllama, TEST_MODEL } from '@edgeai/testing';
import { z } from 'zod';
import { conversations, type Line } from './conversations';
import type { Figure } from './figure';
import { householdPrompt, moveIn, NOW } from './household';
import { LightClient } from './light-client';
import { onProfile } from './on-profile';
import { startTokenCounter, type TokenCounter } from './token-counter';

/** The two sides take turns, so that a change in the machine's speed reaches both. */
const ROUNDS = 4;
const SAMPLE = 20;
/** The test model often does not stop by itself. */
const REPLY_TOKENS = 64;
const INTENTS = {
  chitchat: 'chitchat',
  exact: 'app_query',
  open: 'app_query',
  action: 'app_action',
  general: 'general',
};

const lines = conversations.flat();
/** Even steps through the lines in order of kind, which keeps the workload's mix. */
const sample = lines
  .toSorted((one, other) => one.kind.localeCompare(other.kind))
  .filter((_, at) => at % (lines.length / SAMPLE) === 0);

function share<Item>(items: readonly Item[], round: number): Item[] {
  return items.slice((round * items.length) / ROUNDS, ((round + 1) * items.length) / ROUNDS);
}

async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

/** Gives how many messages got the intent of their label. It ends when the background work has. */
async function converse(user: ApiClient, some: readonly Line[][]): Promise<number> {
  let asLabelled = 0;
  for (const conversation of some) {
    let conversationId: string | undefined;
    for (const { kind, message } of conversation) {
      const reply = (await user.say(message, { conversationId, sentAt: NOW })) as Reply;
      ({ conversationId } = reply);
      if (reply.intent.type === INTENTS[kind]) asLabelled++;
    }
  }
  await user.settled(600_000);
  return asLabelled;
}

/** A prompt that begins with another user's number finds nothing in the cache. Gives its tokens. */
async function askUnrouted(node: LightClient, userNumber: number, content: string | undefined): Promise<number> {
  const system = `${userNumber}. You are a private assistant. Answer briefly from this data. It is ${NOW}.\n${householdPrompt()}`;
  const messages = [
    { role: 'system', content: system },
    { role: 'user', content },
  ];
  const options = { num_ctx: 4096, num_thread: 1, num_predict: REPLY_TOKENS, temperature: 0.3 };
  const answer = await node.post('/api/chat', undefined, { model: TEST_MODEL, messages, options, stream: false });
  return z.object({ prompt_eval_count: z.number() }).parse(answer).prompt_eval_count;
}

async function* measure(deployment: Deployment, { counts }: TokenCounter, node: LightClient): AsyncGenerator<Figure> {
  const user = await deployment.user({ role: 'admin' });
  await moveIn(user);
  await user.post('/api/edgeai/start');
  await node.post('/api/chat', undefined, { model: TEST_MODEL, options: { num_ctx: 4096, num_thread: 1 } });
  const total = { ours: 0, cold: 0, warm: 0, asLabelled: 0, theirTokens: 0 };
  for (let round = 0; round < ROUNDS; round++) {
    total.ours += await secondsOf(async () => (total.asLabelled += await converse(user, share(conversations, round))));
    for (const [at, { message }] of share([...sample.entries()], round)) {
      total.cold += await secondsOf(async () => (total.theirTokens += await askUnrouted(node, at, message)));
      total.warm += await secondsOf(() => askUnrouted(node, at, sample[(at + SAMPLE / 2) % SAMPLE]?.message));
    }
  }
  const [ours, cold, warm] = [total.ours / lines.length, total.cold / SAMPLE, total.warm / SAMPLE];
  yield { measure: `Of ${lines.length} messages, routed as labelled`, value: total.asLabelled };
  yield { measure: 'Calls to the model', value: counts.calls };
  yield { measure: 'Prompt tokens a message', value: counts.promptTokens / lines.length, atMost: 300 };
  yield { measure: 'Prompt tokens a message, baseline', value: total.theirTokens / SAMPLE };
  yield { measure: 'Seconds a message', value: ours };
  yield { measure: 'Seconds a message, baseline with a cold cache', value: cold };
  yield { measure: 'Seconds a message, baseline with a warm cache', value: warm };
  yield { measure: 'Times faster than cold', value: cold / ours, atLeast: 8 };
  yield { measure: 'Times faster than warm', value: warm / ours, atLeast: 1 };
}

/** On the embedded profile. Each side has an Ollama of its own, so that neither evicts the other's prompt. */
export async function* benchWorkload(): AsyncGenerator<Figure> {
  const [ours, theirs] = await Promise.all([startOllama(), startOllama()]);
  const [counter, node] = [await startTokenCounter(ours.url), new LightClient(theirs.url)];
  const model = { EDGEAI_MODE: 'ollama', OLLAMA_URL: counter.url, EDGEAI_MODEL: TEST_MODEL, EDGEAI_MODEL_THREADS: '1' };
  const pace = { EDGEAI_REPLY_TOKENS: String(REPLY_TOKENS), EDGEAI_LEARN_IDLE_SECONDS: '1' };
  try {
    yield* onProfile('embedded', { ...realEmbedder, ...model, ...pace }, (deployment) =>
      measure(deployment, counter, node),
    );
  } finally {
    await Promise.all([node.close(), counter.stop(), ours.remove(), theirs.remove()]);
  }
}
