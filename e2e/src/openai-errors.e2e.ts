import { clientFor, messages, model, newClient, weather } from './openai-client';
import { withFakeModel } from './with-fake-model';

const LIMIT = 5;
const world = withFakeModel({ EDGEAI_RATE_LIMIT: String(LIMIT) });
const complete = async (body) =>
  (await newClient(world.deployment)).chat.completions.create({ model, messages, ...body });
const saying = (part) => ({ messages: [{ role: 'user', content: [part] }] });
const picture = (url) => saying({ type: 'image_url', image_url: { url } });
const tool = { type: 'function', function: weather };

async function refusal(request) {
  const { status, error, headers } = await request.then(
    () => ({}),
    (thrown) => thrown,
  );
  expect(Object.keys(error)).toEqual(['message', 'type', 'param', 'code']);
  return { status, ...error, headers: Object.fromEntries(headers) };
}

test.each([
  [{ n: 2 }, 'n'],
  [{ logprobs: true }, 'logprobs'],
  [{ logit_bias: { 1: 5 } }, 'logit_bias'],
  [{ modalities: ['text', 'audio'] }, 'modalities'],
  [{ audio: { voice: 'alloy' } }, 'audio'],
  [{ top_k: 4 }, 'top_k'],
  [{ temperature: 3 }, 'temperature'],
  [{ messages: [] }, 'messages'],
  [{ model: undefined }, 'model'],
  [{ tools: [tool, tool] }, 'tools'],
  [{ tool_choice: 'required' }, 'tool_choice'],
  [{ tools: [tool], tool_choice: { type: 'function', function: { name: 'other' } } }, 'tool_choice'],
  [{ messages: [{ role: 'tool', tool_call_id: 'none', content: '' }] }, 'messages'],
  [saying({ type: 'input_audio', input_audio: {} }), 'messages.0.content.0.type'],
  [picture('data:image/png;base64,aGVsbG8='), 'messages.0.content.0.image_url.url'],
])('%j is refused by name', async (body, param) => {
  const message = expect.stringContaining(param);
  expect(await refusal(complete(body))).toMatchObject({ status: 400, type: 'invalid_request_error', param, message });
});

test('an image at an address is refused, and not fetched', async () => {
  const { status, message } = await refusal(complete(picture(`${world.ollama.url}/cat.png`)));
  expect([status, message]).toEqual([400, expect.stringContaining('never fetches')]);
  expect(world.ollama.requests.map(({ path }) => path)).not.toContain('/cat.png');
});

test.each([false, true])('a failure before the first token is a status (stream: %s)', async (stream) => {
  expect(await refusal(complete({ model: 'gpt-4o', stream }))).toMatchObject({
    status: 404,
    code: 'model_not_found',
    param: 'model',
  });
  world.ollama.willRefuse(400, 'the input length exceeds the context length');
  expect(await refusal(complete({ stream }))).toMatchObject({ status: 400, code: 'context_length_exceeded' });
  world.ollama.willRefuse(500, 'out of memory');
  expect(await refusal(complete({ stream }))).toMatchObject({
    status: 502,
    type: 'server_error',
    headers: { 'x-should-retry': 'false' },
  });
});

test('a prompt that cannot fit is not sent to the model', async () => {
  const huge = { messages: [{ role: 'user', content: 'word '.repeat(500_000) }] };
  expect((await refusal(complete(huge))).code).toBe('context_length_exceeded');
});

test('refusals that come before a route have the same shape', async () => {
  expect(await refusal(clientFor(world.deployment, 'wrong').models.list())).toMatchObject({
    status: 401,
    code: 'invalid_api_key',
  });
  const client = await newClient(world.deployment);
  expect(await refusal(client.images.generate({ prompt: 'A cat' }))).toMatchObject({ status: 404, code: 'not_found' });
  expect(await refusal(complete({ user: 'x'.repeat(20 * 1024 * 1024) }))).toMatchObject({
    status: 413,
    message: expect.stringContaining('20 MiB'),
  });
  for (let request = 0; request < LIMIT; request++) await client.models.list();
  const headers = { 'retry-after': expect.stringMatching(/^\d+$/) };
  expect(await refusal(client.models.list())).toMatchObject({ status: 429, code: 'rate_limit_exceeded', headers });
});
