import { text } from 'node:stream/consumers';
import { DomainError } from '@edgeai/errors';
import { eventually } from '@edgeai/testing';
import { jest } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { form, stalled, workshop } from '../workshop.fixture';
import { textScores } from './text-scores';

const start = (shop, content, fields) => shop.runs.create(shop.caller, form(content, { template: '{{q}}', ...fields }));
const exported = async (shop, id, format) => text((await shop.runs.export(shop.userId, id, { format })).pieces);
const leftovers = (shop) => Promise.all(['blobs', 'batchFiles', 'batchResults', 'batches'].map(shop.rowsIn));

afterEach(() => jest.restoreAllMocks());

test.each([
  [' Paris. ', 'paris', 1, 1],
  ['It is Paris', 'Paris', 0, 0.5],
  ['no no no', 'no', 0, 0.5],
  ['Paris, France', 'France Paris', 0, 1],
  ['A', 'B', 0, 0],
  ['-5', '5', 0, 0],
  ['3.14', '3 14', 0, 0],
  ['C++', 'C', 0, 0.5],
  ['東京です', '東京', 0, 2 / 3],
  ['?', '!', 0, 0],
  ['', 'Paris', 0, 0],
])('%j against %j scores %i and %d', (answer, reference, exactMatch, tokenF1) => {
  expect(textScores(answer, reference)).toEqual({ exactMatch, tokenF1 });
});

test('models run one after the other, and are compared on the rows that have a reference', async () => {
  const order = [];
  const shop = workshop({
    async answer(prompt, _call, { model, messages }) {
      order.push(`${model} ${messages[0].content}`);
      if (model === 'weak' && prompt === 'c') throw new DomainError('context_length_exceeded', 'Too long.');
      return model === 'weak' ? `maybe ${prompt}` : prompt;
    },
    embed: async (each) => (each.startsWith('maybe') ? [3, 4] : [2, 0]),
  });
  const fields = { models: 'good, weak', reference: 'ref', system: 'Row {{ Q }}', timedRows: '0' };
  const run = await shop.finish((await start(shop, 'q,ref\na,a\nb,\nc,x\n{{ref}},y', fields)).id);
  expect(order).toEqual(
    ['good', 'weak'].flatMap((model) => ['a', 'b', 'c', '{{ref}}'].map((q) => `${model} Row ${q}`)),
  );
  expect(run).toMatchObject({ status: 'completed', counts: { total: 8, completed: 7, failed: 1 } });
  expect(run.comparison).toMatchObject(
    [
      { model: 'good', scored: 3, exactMatch: 0.3333, tokenF1: 0.3333, similarity: 1, firstError: null, timed: 0 },
      { model: 'weak', scored: 2, exactMatch: 0, tokenF1: 0.3333, similarity: 0.6, firstError: 'Too long.', failed: 1 },
    ].map((report) => ({ ...report, tokenF1: expect.closeTo(report.tokenF1, 3) })),
  );
});

test('latency counts neither loading the model nor waiting behind other rows', async () => {
  // The key cache reads this clock too, so it must not go back.
  let [clock, slot] = [Math.ceil(performance.now()), Promise.resolve()];
  jest.spyOn(performance, 'now').mockImplementation(() => clock);
  const loaded = new Set();
  const shop = workshop({
    answer(prompt, _call, { model }) {
      slot = slot.then(async () => {
        await new Promise(setImmediate);
        clock += (loaded.has(model) ? 0 : 9000) + (model === 'fast' ? 100 : 500);
        loaded.add(model);
      });
      return slot.then(() => prompt);
    },
  });
  const { comparison } = await shop.finish(
    (await start(shop, `q${'\nrow'.repeat(12)}`, { models: 'fast,slow', timedRows: '4' })).id,
  );
  expect(comparison).toMatchObject([
    { timed: 4, medianLatencyMs: 100, p95LatencyMs: 100, tokensPerSecond: 100, exactMatch: null },
    { timed: 4, medianLatencyMs: 500, p95LatencyMs: 500, tokensPerSecond: 20 },
  ]);
});

test('a text too long to embed is shortened, and an answer is kept without its similarity', async () => {
  const shop = workshop({
    async embed(each) {
      if (each === 'odd') throw new DomainError('model_not_found', 'No such model.');
      if (each.length > 500) throw new DomainError('context_length_exceeded', 'Too long.');
      return [1, 1];
    },
  });
  const { id } = await shop.finish((await start(shop, `q\n${'long '.repeat(900)}\nodd`, { reference: 'q' })).id);
  expect((await exported(shop, id, 'jsonl')).trim().split('\n').map(JSON.parse)).toMatchObject([
    { line: 2, similarity: 1, error: null },
    {
      input: { q: 'odd' },
      output: 'odd',
      exactMatch: 1,
      similarity: null,
      error: 'No similarity from embedder: No such model.',
    },
  ]);
});

test('a row with nothing for the template fails without a model call', async () => {
  const shop = workshop();
  const run = await shop.finish((await start(shop, 'q,note\n,Total', { template: 'Explain {{q}}' })).id);
  expect([run.comparison[0].firstError, shop.asked]).toEqual([expect.stringMatching(/no value/), []]);
});

test('no cell of a CSV export is a formula, and no column is lost', async () => {
  const values = ['=1+1', ' +A1', '-2+3', '@SUM(A1)', '\tx', '＝1', '-5', 'a;=1', 'two\n"lines"'];
  const rows = values.map((q, at) => JSON.stringify({ q, ...(at === 1 && { '=late': 'x', model: 'mine' }) }));
  const shop = workshop();
  const { id } = await shop.finish((await start(shop, rows.join('\n'))).id);
  const csv = await exported(shop, id, 'csv');
  const records = parse(csv, { columns: true, bom: true });
  const safe = values.map((value, at) => (at < 6 ? `'${value}` : value));
  expect(records.map(({ q, output }) => [q, output])).toEqual(safe.map((value) => [value, value]));
  expect(records[1]).toMatchObject({ "'=late": 'x', 'input.model': 'mine', model: 'm' });
  expect(csv).toContain('"a;=1"');
});

test.each([
  [{ template: 'No column' }, /^template: must name a column/],
  [{ reference: 'answer' }, /^reference: the file has no column "answer". It has "q"/],
  [{ maxTokens: '' }, /^maxTokens: must be a number/],
  [{ model: 'm' }, /"model"/],
])('%j is refused, and leaves nothing', async (fields, message) => {
  const shop = workshop();
  await expect(start(shop, 'q\na', fields)).rejects.toThrow(message);
  expect(await leftovers(shop)).toEqual([0, 0, 0, 0]);
});

test('a run that is deleted while it runs stops, and leaves nothing', async () => {
  let finishLate;
  const late = new Promise((resolve) => (finishLate = resolve));
  const shop = workshop({ answer: (prompt, call) => ({ a: prompt, b: late })[prompt] ?? stalled(call) });
  const { id } = await start(shop, 'q\na\nb\nc', { timedRows: '0' });
  const running = shop.worker().run(id);
  await eventually(() => expect(shop.asked).toHaveLength(3));
  await expect(shop.batches.cancel(shop.userId, id)).rejects.toMatchObject({ code: 'not_found' });
  await shop.runs.delete(shop.userId, id);
  finishLate('late');
  await running;
  expect(await leftovers(shop)).toEqual([0, 0, 0, 0]);
});

test('a deletion that breaks off is finished by a worker', async () => {
  const shop = workshop();
  const { id } = await shop.finish((await start(shop, 'q\na')).id);
  jest.spyOn(shop.shelves.results, 'delete').mockRejectedValueOnce(new DomainError('backend_unavailable', 'Down.'));
  await expect(shop.runs.delete(shop.userId, id)).rejects.toThrow('Down.');
  expect((await shop.runs.list(shop.userId, { limit: 1 })).items).toEqual([]);
  expect(await shop.shelves.ledger.countUnfinished(shop.userId)).toBe(1);
  await shop.worker().run(id);
  expect(await leftovers(shop)).toEqual([0, 0, 0, 0]);
});
