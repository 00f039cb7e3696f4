import { Deployment, eventually, realEmbedder, type RealServer, startOllama, TEST_MODEL } from '@edgeai/testing';
import { toFile } from 'openai';
import { newClient } from './openai-client';

let deployment: Deployment;
let ollama: RealServer;

beforeAll(async () => {
  ollama = await startOllama();
  const settings = {
    EDGEAI_MODE: 'ollama',
    OLLAMA_URL: ollama.url,
    EDGEAI_MODEL: TEST_MODEL,
    EDGEAI_MODEL_THREADS: '1',
    // A batch prompt is read in steps, so one that is too long is refused only once it has filled the window.
    EDGEAI_CONTEXT_TOKENS: '1024',
    EDGEAI_REPLY_TOKENS: '64',
  };
  // One process: what the separate services add is tested with a simulated node.
  deployment = await Deployment.start({ ...settings, ...realEmbedder, EDGEAI_RATE_LIMIT: '0' }, false);
});
afterAll(async () => {
  await deployment?.remove();
  await ollama?.remove();
});

test('a real model answers a batch, also as edgeai, and refuses a prompt that is too long', async () => {
  const client = await newClient(deployment);
  const url = '/v1/chat/completions';
  const lines = [
    [TEST_MODEL, 'Name a colour.'],
    ['edgeai', 'Explain the tides.'],
    [TEST_MODEL, 'word '.repeat(1500)],
  ].map(([model, content], at) =>
    JSON.stringify({
      custom_id: `r${at}`,
      method: 'POST',
      url,
      body: { model, max_tokens: 6, messages: [{ role: 'user', content }] },
    }),
  );
  const file = await client.files.create({ file: await toFile(Buffer.from(lines.join('\n'))), purpose: 'batch' });
  const { id } = await client.batches.create({ input_file_id: file.id, endpoint: url, completion_window: '24h' });
  await eventually(async () => expect((await client.batches.retrieve(id)).status).toBe('completed'), 150_000);

  const batch = await client.batches.retrieve(id);
  const bodiesIn = async (fileId) =>
    (await (await client.files.content(fileId)).text())
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).response.body);
  expect((await bodiesIn(batch.output_file_id)).map(({ usage }) => usage.completion_tokens > 0)).toEqual([true, true]);
  expect(await bodiesIn(batch.error_file_id)).toMatchObject([{ error: { code: 'context_length_exceeded' } }]);
});

test('a run is timed on a real model, and scored by the real embedder, even against a long reference', async () => {
  const user = await deployment.user();
  const table = `country,capital\nFrance,Paris\nItaly,${'Rome is the capital. '.repeat(200)}`;
  const fields = { template: 'What is the capital of {{country}}?', reference: 'capital', maxTokens: '8' };
  const path = `/api/runs/${(await user.upload('/api/runs', table, 'capitals.csv', fields)).body.id}`;
  await eventually(async () => expect((await user.get(path)).status).toBe('completed'), 150_000);

  const [report] = (await user.get(path)).comparison;
  expect(report).toMatchObject({ model: TEST_MODEL, completed: 2, scored: 2, timed: 1, firstError: null });
  expect([report.similarity > 0, report.similarity < 1, report.tokensPerSecond > 0]).toEqual([true, true, true]);
});
