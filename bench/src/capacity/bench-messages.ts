import { setTimeout as sleep } from 'node:timers/promises';
import { followedRecords } from '@edgeai/retrieval';
import { type ApiClient, FakeOllama, type HeldAnswer, realEmbedder } from '@edgeai/testing';
import { z } from 'zod';
import { type Costs, CpuMeter, rounded } from './cpu-meter';
import { onRealModel } from './on-real-model';
import { type Sizes, storedSizes } from './stored-sizes';
import { clocksOf, type Cluster, withCluster } from './with-cluster';
import { JOURNAL, NAMES, prose, WORKLOADS } from './workloads';

const [USERS, CONVERSATIONS_A_USER] = [16, 3];
const [REPLY_TOKENS, MS_A_TOKEN] = [150, 20];
const [DOCUMENTS_A_USER, DOCUMENT_TOKENS] = [4, 4000];
const REST_SECONDS = 2;

const doneSchema = z.object({ conversationId: z.string(), intent: z.object({ type: z.string() }) });
type Workload = (typeof WORKLOADS)[keyof typeof WORKLOADS];

/** A token at a time, as Ollama sends them. */
async function reply(answer: HeldAnswer, seed: number): Promise<void> {
  for (const token of answer.body.format ? ['{}'] : prose(REPLY_TOKENS, seed)) {
    await sleep(MS_A_TOKEN);
    answer.send(token);
  }
  answer.finish();
}

async function converse(user: ApiClient, { intent, messages }: Workload): Promise<void> {
  let conversationId: string | undefined;
  for (const message of messages) {
    const last = (await (await user.stream(message, { conversationId })).read()).at(-1);
    const done = doneSchema.safeParse(last?.data).data;
    if (done?.intent.type !== intent) throw new Error(`"${message}" ended in ${JSON.stringify(last)}`);
    ({ conversationId } = done);
  }
}

/** Waits out the indexing, learning and summarising. Asking the gateway would add to its cost. */
function drainOf({ store, settings }: Cluster): () => Promise<void> {
  const feeds = followedRecords(store);
  const indexed = async (): Promise<void> => {
    for (const feed of feeds) while (!(await feed.usersWithChanges(Date.now()).next()).done) await sleep(2000);
  };
  return async () => {
    await indexed();
    await sleep((REST_SECONDS + 2 * settings.EDGEAI_RECONCILE_SECONDS) * 1000);
    await indexed();
  };
}

function growth(before: Sizes, after: Sizes, units: number): Costs {
  const each = (size: keyof Sizes): number => rounded((after[size] - before[size]) / units);
  return { mongodbBytes: each('mongodbBytes'), passages: each('points') };
}

async function measureMessages(cluster: Cluster, model: FakeOllama): Promise<Record<string, unknown[]>> {
  const { deployment } = cluster;
  const users = await Promise.all(Array.from({ length: USERS }, () => deployment.user()));
  const all = (work: (user: ApiClient, at: number) => Promise<unknown>): Promise<unknown> =>
    Promise.all(users.map(work));
  const drain = drainOf(cluster);
  await all(async (user) => {
    for (const name of NAMES) await user.post('/api/connections', { name });
    for (const text of JOURNAL) await user.post('/api/journal', { text });
  });
  await drain();

  // One conversation of each kind on its own gives the prompts, and the rest warm up the compiler.
  const prompts: Record<string, unknown[]> = {};
  for (const [kind, workload] of Object.entries(WORKLOADS)) {
    const known = model.chats.length;
    for (const user of users.slice(0, 1)) await converse(user, workload);
    if (model.chats.length > known) prompts[kind] = model.chats.slice(known).map(({ messages }) => messages);
    await all((user) => converse(user, workload));
  }
  await drain();
  const meter = new CpuMeter(clocksOf(deployment));
  const rows: Record<string, Costs> = { 'at rest, a second': await meter.calibrate() };

  const first = await storedSizes(deployment);
  let sizes = first;
  for (const [kind, workload] of Object.entries(WORKLOADS)) {
    const [known, count] = [model.chats.length, USERS * CONVERSATIONS_A_USER * workload.messages.length];
    const costs = await meter.measure(async () => {
      for (let round = 0; round < CONVERSATIONS_A_USER; round++) await all((user) => converse(user, workload));
      await drain();
      return count;
    });
    const modelCalls = rounded((model.chats.length - known) / count);
    rows[kind] = { ...costs, modelCalls, ...growth(sizes, (sizes = await storedSizes(deployment)), count) };
  }

  const perDocuments = await meter.measure(async () => {
    await all(async (user, at) => {
      for (let number = 0; number < DOCUMENTS_A_USER; number++) {
        await user.upload('/api/documents', prose(DOCUMENT_TOKENS, at * 100 + number).join(''), `${number}.txt`);
      }
    });
    await drain();
    return 1;
  });
  const last = await storedSizes(deployment);
  const passages = last.points - sizes.points;
  const costs = Object.entries(perDocuments).map(([name, total]) => [name, rounded(total / passages)] as const);
  rows['passage of a document'] = { ...Object.fromEntries(costs), ...growth(sizes, last, passages) };

  console.log('CPU milliseconds and stored bytes for each message, with the work that follows it');
  console.table(rows);
  const points = last.points - first.points;
  console.log(
    `Qdrant's engine: ${rounded((last.qdrantBytes - first.qdrantBytes) / points)} bytes for each of ${points} passages`,
  );
  return prompts;
}

export async function benchMessages(): Promise<void> {
  const model = await FakeOllama.start();
  let seed = 0;
  model.alwaysAnswer((answer) => void reply(answer, seed++));
  const settings = {
    ...realEmbedder,
    EDGEAI_MODE: 'ollama',
    OLLAMA_URL: model.url,
    EDGEAI_NODE_SLOTS: String(USERS),
    EDGEAI_EMBEDDING_THREADS: '1',
    EDGEAI_LEARN_IDLE_SECONDS: String(REST_SECONDS),
  };
  let prompts: Record<string, unknown[]> = {};
  try {
    await withCluster(settings, async (cluster) => void (prompts = await measureMessages(cluster, model)));
  } finally {
    await model.stop();
  }
  await onRealModel(prompts);
}
