import { unpackVector } from '@edgeai/schemas';
import { FakeOpenAi, freePort } from '@edgeai/testing';
import { OpenAiBackend } from './openai-backend';

const { signal } = new AbortController();
let server, backend, parts;
beforeEach(async () => {
  server = await FakeOpenAi.start();
  backend = new OpenAiBackend(server.url, 'key', 'team/model-7b');
  parts = [];
  await backend.inventory(signal);
});
afterEach(() => Promise.all([backend.close(), server.stop()]));

const chat = (request = {}) =>
  backend.chat(
    { messages: [{ role: 'user', content: 'Hello there' }], ...request },
    { signal, onText: (text) => parts.push(text) },
  );
const delta = (content, reason = null) => ({ choices: [{ delta: { content }, finish_reason: reason }] });

test("streams an answer, asking with the key, the server's own spelling, the schema and the images", async () => {
  server.willStream(delta('A '), delta('cat', 'length'), {
    choices: [],
    usage: { prompt_tokens: 7, completion_tokens: 2 },
  });
  const result = await chat({
    messages: [{ role: 'user', content: '?', images: ['iVBORw0K'] }],
    jsonSchema: { type: 'object' },
  });
  expect([parts, result]).toEqual([
    ['A ', 'cat'],
    { text: 'A cat', finishReason: 'length', promptTokens: 7, completionTokens: 2 },
  ]);
  const content = [{ text: '?' }, { image_url: { url: 'data:image/png;base64,iVBORw0K' } }];
  const body = {
    model: 'Team/Model-7B',
    messages: [{ content }],
    response_format: { json_schema: { schema: { type: 'object' } } },
  };
  expect(server.calls).toMatchObject([{ path: '/v1/chat/completions', authorization: 'Bearer key', body }]);
});

test('estimates the counts that a server leaves out', async () => {
  server.willStream(delta('Good morning', 'stop'));
  expect(await chat()).toMatchObject({ promptTokens: 4, completionTokens: 4 });
});

test.each([
  [400, "This model's maximum context length is 8", 'context_length_exceeded'],
  [400, 'bad', 'invalid_request'],
  [401, 'bad', 'model_unavailable'],
  [503, 'loading', 'model_unavailable'],
  [307, 'moved', 'model_failed'],
  [500, 'bad', 'model_failed'],
])('HTTP %i (%s) is %s, and is not quoted', async (status, message, code) => {
  server.willSend(status, { error: { message: `${message} Secretword` } });
  await expect(chat()).rejects.toMatchObject({ code, message: expect.not.stringContaining('Secretword') });
});

test.each([[[delta('a')]], [[delta('a'), { error: { message: 'x' } }, delta('', 'stop')]]])(
  'the stream %j is a failure',
  async (chunks) => {
    server.willStream(...chunks);
    await expect(chat()).rejects.toMatchObject({ code: 'model_failed' });
  },
);

test('embeddings are put in the order of their texts', async () => {
  server.willSend(200, {
    data: [
      { index: 1, embedding: [2] },
      { index: 0, embedding: [1] },
    ],
  });
  expect((await backend.embed('e', ['a', 'b'], signal)).vectors.map(unpackVector)).toEqual([[1], [2]]);
});

test('a server that is down is a fault of the inventory', async () => {
  const absent = new OpenAiBackend(`http://127.0.0.1:${await freePort()}/v1`, undefined, 'm');
  expect(await absent.inventory(signal)).toMatchObject({ installed: [], fault: expect.stringContaining('No server') });
  await absent.close();
});
