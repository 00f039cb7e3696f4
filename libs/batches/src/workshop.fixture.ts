import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { openStore } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import { Batches, BatchQueue, BatchRunner, BatchShelves, Files, FileSweeper, Runs, workOf } from './index';

export const CHAT = '/v1/chat/completions';
const logger = createLogger('test', 'silent');
const store = await openStore({
  location: { sqliteFile: ':memory:' },
  encryptionKey: 'k'.repeat(32),
  policy: 'all',
  logger,
});

export const form =
  (content, fields = { purpose: 'batch' }) =>
  async (save) => ({ upload: await save('input', Readable.from([Buffer.from(content)])), fields });

export const requestLine = (id, changes = {}) =>
  JSON.stringify({
    custom_id: id,
    method: 'POST',
    url: CHAT,
    body: { model: 'm', messages: [{ role: 'user', content: id }] },
    ...changes,
  });

/** A new user's batches on a real store. The test plays the queue, and `answer` and `embed` the models. */
export function workshop({ answer = async (prompt) => prompt, embed = async () => [1, 0], ...changed } = {}) {
  const caller = { userId: randomUUID(), requestId: 'request' };
  const { userId } = caller;
  const settings = {
    EDGEAI_BATCH_WINDOW: 3,
    EDGEAI_BATCH_CONCURRENCY: 8,
    EDGEAI_MODEL: 'm',
    EDGEAI_EMBEDDING_MODEL: 'ollama:embedder',
    EDGEAI_REPLY_TOKENS: 50,
    ...changed,
  };
  const [asked, queued] = [[], new Set()];
  const completions = {
    async create(body, call) {
      const prompt = body.messages.at(-1).content;
      asked.push(prompt);
      const content = await answer(prompt, call, body);
      return {
        choices: [{ message: { content }, finish_reason: 'stop' }],
        usage: { prompt_tokens: 1, completion_tokens: 10 },
      };
    },
  };
  const embeddings = {
    create: async ({ input }) => ({
      data: await Promise.all(input.map(async (each) => ({ embedding: await embed(each) }))),
    }),
  };
  const shelves = new BatchShelves(store);
  const queue = new BatchQueue(shelves.ledger, { revive: async (_name, { id }) => queued.add(id) }, 2, logger);
  const [files, batches, runs] = [new Files(shelves), new Batches(shelves, queue), new Runs(shelves, queue, settings)];
  const worker = () => {
    const runner = new BatchRunner(shelves, workOf(shelves, { completions, embeddings }), queue, settings, logger);
    const run = (id) => runner.run(id, { caller, signal: new AbortController().signal, lastAttempt: false });
    return { run, handBack: () => runner.handBack() };
  };
  const submit = async (content) => {
    const file = await files.upload(
      userId,
      form(Array.isArray(content) ? content.map((id) => requestLine(id)).join('\n') : content),
    );
    return batches.create(caller, { input_file_id: file.id, endpoint: CHAT, completion_window: '24h' });
  };
  const finish = async (id) => {
    await worker().run(id);
    return (id.startsWith('run') ? runs : batches).get(userId, id);
  };
  const linesOf = async (id) =>
    (await text((await files.download(userId, id)).pieces)).trim().split('\n').map(JSON.parse);
  const sweep = async () => {
    const sweeper = new FileSweeper(shelves);
    for await (const due of sweeper.locateUnfinished()) await sweeper.requeue(due.userId, due.id);
  };
  /** How many rows the user has in a table. */
  const rowsIn = (name) => store.driver.count({ name, keys: [] }, { userId, comparisons: [] });
  return {
    caller,
    userId,
    shelves,
    queue,
    queued,
    asked,
    files,
    batches,
    runs,
    worker,
    submit,
    finish,
    linesOf,
    sweep,
    rowsIn,
  };
}

/** A model call that ends only when it is stopped. */
export const stalled = ({ signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
