import { DomainError } from '@edgeai/errors';
import { eventually } from '@edgeai/testing';
import { jest } from '@jest/globals';
import { stalled, workshop } from '../workshop.fixture';
import { retryDelay } from './persist';
import { slide } from './slide';

const ids = (count) => Array.from({ length: count }, (_, at) => `r${at}`);
const idsIn = async (shop, fileId) => (await shop.linesOf(fileId)).map((line) => line.custom_id);
const answered = (shop, id, count) =>
  eventually(async () => expect((await shop.batches.get(shop.userId, id)).request_counts.completed).toBe(count));
const later = (milliseconds) => {
  const now = Date.now.bind(Date);
  jest.spyOn(Date, 'now').mockImplementation(() => now() + milliseconds);
};

afterEach(() => jest.restoreAllMocks());

test('the window slides past a slow line, and is never wider than its setting', async () => {
  let [running, widest, release] = [0, 0, undefined];
  const slow = new Promise((resolve) => (release = resolve));
  const shop = workshop({
    async answer(prompt, call) {
      widest = Math.max(widest, ++running);
      await (prompt === 'r0' ? slow : new Promise(setImmediate));
      running--;
      return `${call.priority} ${Math.floor(call.deadline / 1000)}`;
    },
  });
  const { id, expires_at: expiresAt } = await shop.submit(ids(20));
  const finishing = shop.finish(id);
  await answered(shop, id, 19);
  release();
  const lines = await shop.linesOf((await finishing).output_file_id);
  expect(lines.map((line) => line.custom_id)).toEqual(ids(20));
  expect(lines[0].response.body.choices[0].message.content).toBe(`batch ${expiresAt}`);
  expect(widest).toBe(3);
  expect(await shop.rowsIn('batchResults')).toBe(0);
});

test('large lines narrow the window', async () => {
  let [running, widest] = [0, 0];
  await slide(Array(6).fill({ bytes: 15 * 2 ** 20 }), 64, async () => {
    widest = Math.max(widest, ++running);
    await new Promise(setImmediate);
    running--;
  });
  expect(widest).toBe(2);
});

test('passing failures never fail a line, doubtful ones do after three tries, and the rest at once', async () => {
  const passing = ['rate_limited', 'model_unavailable', 'backend_unavailable', 'interrupted'];
  const shop = workshop({
    EDGEAI_BATCH_WINDOW: 8,
    async answer(code) {
      if (passing.includes(code) && tries(code) > 3) return 'at last';
      throw code === 'bug' ? new TypeError('secret') : new DomainError(code, 'No.');
    },
  });
  const tries = (code) => shop.asked.filter((prompt) => prompt === code).length;
  const batch = await shop.finish(
    (await shop.submit([...passing, 'model_failed', 'context_length_exceeded', 'bug'])).id,
  );
  expect(await idsIn(shop, batch.output_file_id)).toEqual(passing);
  const errors = await shop.linesOf(batch.error_file_id);
  expect(errors.map(({ custom_id: code, response }) => [tries(code), response.status_code])).toEqual([
    [3, 502],
    [1, 400],
    [1, 500],
  ]);
  expect(JSON.stringify(errors)).not.toContain('secret');
});

test('a retry waits as long as it was asked to, and backs off up to a limit', () => {
  const busy = new DomainError('rate_limited', 'Busy.', { details: { retryAfter: 30 } });
  expect(retryDelay(busy, 1)).toBeGreaterThan(30_000);
  const delay = retryDelay(new DomainError('interrupted', 'Gone.'), 5000);
  expect([delay >= 7500, delay <= 15_000]).toEqual([true, true]);
});

test('a batch says why it waits, and can be cancelled meanwhile', async () => {
  const shop = workshop({ answer: () => Promise.reject(new DomainError('model_unavailable', 'Start Ollama.')) });
  const { id } = await shop.submit(ids(1));
  const finishing = shop.finish(id);
  await eventually(async () => expect((await shop.batches.get(shop.userId, id)).hold_up).toBe('Start Ollama.'));
  await shop.batches.cancel(shop.userId, id);
  expect(await finishing).toMatchObject({
    status: 'cancelled',
    hold_up: undefined,
    output_file_id: null,
    error_file_id: null,
  });
});

test('a batch that is handed back goes on without asking for a finished line again', async () => {
  let isStalling = true;
  const shop = workshop({
    answer: (prompt, call) => (isStalling && ['r1', 'r4'].includes(prompt) ? stalled(call) : prompt),
  });
  const { id } = await shop.submit(ids(6));
  const first = shop.worker();
  const running = first.run(id);
  await answered(shop, id, 4);
  first.handBack();
  await running;
  expect(await shop.batches.get(shop.userId, id)).toMatchObject({
    status: 'in_progress',
    request_counts: { failed: 0 },
  });

  isStalling = false;
  shop.asked.length = 0;
  expect(await idsIn(shop, (await shop.finish(id)).output_file_id)).toEqual(ids(6));
  expect(shop.asked).toEqual(['r1', 'r4']);
});

test('three workers at once give each line once, however long its answer, and leave nothing else behind', async () => {
  let count = 0;
  const shop = workshop({ answer: async (prompt) => String(count++ % 10).repeat(prompt === 'r7' ? 1_200_000 : 1) });
  const { id } = await shop.submit(ids(250));
  await Promise.allSettled([shop.finish(id), shop.finish(id), shop.finish(id)]);
  const batch = await shop.finish(id);
  expect(count).toBeGreaterThan(250);
  expect(batch.request_counts).toEqual({ total: 250, completed: 250, failed: 0 });
  const lines = await shop.linesOf(batch.output_file_id);
  expect(lines.map((line) => line.custom_id)).toEqual(ids(250));
  const long = lines[7].response.body.choices[0].message.content;
  expect([long.length, new Set(long).size]).toEqual([1_200_000, 1]);

  later(2 * 3_600_000);
  await shop.sweep();
  for (const file of [batch.input_file_id, batch.output_file_id]) await shop.files.delete(shop.userId, file);
  expect(await Promise.all(['blobs', 'batchFiles', 'batchResults'].map(shop.rowsIn))).toEqual([0, 0, 0]);
});

test.each([
  ['files', 'write'],
  ['files', 'publish'],
  ['results', 'delete'],
  ['results', 'counts'],
])('an outage at %s.%s loses nothing, even if the next attempt comes hours later', async (shelf, method) => {
  const shop = workshop();
  const { id } = await shop.submit(ids(3));
  jest.spyOn(shop.shelves[shelf], method).mockRejectedValueOnce(new DomainError('backend_unavailable', 'Down.'));
  await expect(shop.finish(id)).rejects.toThrow('Down.');
  later(2 * 3_600_000);
  await shop.sweep();
  expect(await idsIn(shop, (await shop.finish(id)).output_file_id)).toEqual(ids(3));
  expect(shop.asked).toEqual(ids(3));
  expect((await shop.files.list(shop.userId, { limit: 10 })).data).toHaveLength(2);
});

test('an expired batch keeps its answers, and lists the other lines as errors', async () => {
  const shop = workshop({ answer: (prompt, call) => (prompt === 'r0' ? prompt : stalled(call)) });
  const { id } = await shop.submit(ids(6));
  const first = shop.worker();
  const running = first.run(id);
  await answered(shop, id, 1);
  first.handBack();
  await running;
  await shop.shelves.ledger.change(shop.userId, id, (batch) => ({ ...batch, expiresAt: Date.now() + 100 }));

  const batch = await shop.finish(id);
  expect(batch).toMatchObject({
    status: 'expired',
    expired_at: expect.any(Number),
    request_counts: { completed: 1, failed: 5 },
  });
  expect(await idsIn(shop, batch.output_file_id)).toEqual(['r0']);
  expect(await shop.linesOf(batch.error_file_id)).toMatchObject(
    ids(6)
      .slice(1)
      .map((each) => ({ custom_id: each, response: null, error: { code: 'batch_expired' } })),
  );
});

test('a batch whose file is lost fails, and is not tried for ever', async () => {
  const shop = workshop();
  const { id, input_file_id: input } = await shop.submit(ids(1));
  await shop.shelves.files.discard(shop.userId, input);
  expect(await shop.finish(id)).toMatchObject({ status: 'failed', errors: { data: [{ code: 'not_found' }] } });
});

test("only a user's oldest batches are queued, and those that only have to end", async () => {
  const shop = workshop();
  const all = [];
  for (let count = 0; count < 4; count++) all.push((await shop.submit(ids(1))).id);
  for (const id of all) await shop.queue.requeue(shop.userId, id);
  expect([...shop.queued]).toEqual(all.slice(0, 2));
  await shop.batches.cancel(shop.userId, all[3]);
  expect([...shop.queued]).toEqual([all[0], all[1], all[3]]);
  expect(await shop.finish(all[3])).toMatchObject({ status: 'cancelled', request_counts: { total: 0 } });
  await shop.finish(all[0]);
  expect(shop.queued).toContain(all[2]);
});

test.each([
  [1, 'in_progress'],
  [2, 'completed'],
])('after a minute on a worker with %i places, a batch is %s', async (places, status) => {
  const shop = workshop({
    EDGEAI_BATCH_CONCURRENCY: places,
    async answer(prompt) {
      if (prompt === 'r3') later(61_000);
      return prompt;
    },
  });
  const batch = await shop.finish((await shop.submit(ids(20))).id);
  expect(batch).toMatchObject({ status, request_counts: { completed: shop.asked.length } });
});
