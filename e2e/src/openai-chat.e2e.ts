import { zodResponseFormat } from 'openai/helpers/zod';
import { z } from 'zod';
import { messages, model, newClient, png, weather } from './openai-client';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel();
const tools = [{ type: 'function', function: weather }];
let completions;
beforeAll(async () => {
  world.ollama.installed.push('gemma3:4b');
  world.ollama.capabilities = { 'gemma3:4b': ['vision'] };
  completions = (await newClient(world.deployment)).chat.completions;
});
const sent = () => world.ollama.chats.at(-1);

test('a completion passes the prompt and the sampling on, with nothing added', async () => {
  world.ollama.willAnswer('<thi', 'nk>hm</think>', 'No', ' rain');
  const sampling = { temperature: 0.5, top_p: 0.9, seed: 7, frequency_penalty: 0.1, presence_penalty: 0.2 };
  const harmless = {
    user: 'u',
    metadata: { a: 'b' },
    store: true,
    service_tier: 'auto',
    n: 1,
    logprobs: false,
    audio: null,
    tools: null,
  };
  const developer = { role: 'developer', content: [{ type: 'text', text: 'Be brief' }] };
  const body = {
    model,
    messages: [developer, ...messages],
    stop: 'END',
    max_completion_tokens: 9,
    ...sampling,
    ...harmless,
  };
  expect(await completions.create(body)).toEqual({
    id: expect.stringMatching(/^chatcmpl-/),
    object: 'chat.completion',
    created: expect.any(Number),
    model,
    choices: [
      {
        index: 0,
        message: { role: 'assistant', content: 'No rain', refusal: null },
        logprobs: null,
        finish_reason: 'stop',
      },
    ],
    usage: { prompt_tokens: 42, completion_tokens: 4, total_tokens: 46 },
  });
  expect(sent().messages).toEqual([{ role: 'system', content: 'Be brief' }, ...messages]);
  expect(sent().options).toMatchObject({ ...sampling, stop: ['END'], num_predict: 9 });
});

test('text arrives while the model is still writing, and usage comes last', async () => {
  const held = world.ollama.hold();
  const stream = completions.stream({ model, messages, stream_options: { include_usage: true } });
  const chunks = [];
  stream.on('chunk', (chunk) => chunks.push(chunk));
  const firstText = stream.emitted('content.delta');
  const answer = await held;
  answer.send('No');
  expect((await firstText).delta).toBe('No');
  answer.send(' rain');
  answer.finish('length');
  expect((await stream.finalChatCompletion()).choices).toMatchObject([
    { message: { content: 'No rain' }, finish_reason: 'length' },
  ]);
  expect(chunks.map(({ usage }) => usage?.total_tokens ?? usage)).toEqual([null, null, null, null, 44]);
  expect(new Set(chunks.map(({ id }) => id)).size).toBe(1);
});

test('a stream ends with [DONE], and has no usage unasked', async () => {
  world.ollama.willAnswer('No');
  const text = await (await completions.create({ model, messages, stream: true }).asResponse()).text();
  expect(text).toMatch(/^(data: \{.*\}\n\n){3}data: \[DONE\]\n\n$/);
  expect(text).not.toContain('usage');
});

test.each([false, true])('runTools gets repaired parallel calls and then the answer (stream: %s)', async (stream) => {
  world.ollama.willCall(
    { name: 'weather', arguments: { City: 'Oslo', days: '2' } },
    { name: 'weather', arguments: { city: 'Rome' } },
  );
  world.ollama.willAnswer('Dry');
  const asked = [];
  const run = (values) => `forecast ${asked.push(values)}`;
  const runnable = { type: 'function', function: { ...weather, parse: JSON.parse, function: run } };
  expect(await completions.runTools({ model, messages, tools: [runnable], stream }).finalContent()).toBe('Dry');
  expect(asked).toEqual([{ city: 'Oslo', days: 2 }, { city: 'Rome' }]);
  const [, turn, ...results] = sent().messages;
  expect(turn.tool_calls.map((call) => call.function.arguments)).toEqual(asked);
  expect(results).toEqual(
    turn.tool_calls.map(({ id }, at) => ({
      role: 'tool',
      tool_name: 'weather',
      tool_call_id: id,
      content: `forecast ${at + 1}`,
    })),
  );
});

test('a call that leaks into a stream arrives as a call', async () => {
  world.ollama.willAnswer('func', 'tools[{"name": "wea', 'ther", "arguments": {"city": "Oslo"}}]');
  const { choices } = await completions.stream({ model, messages, tools }).finalChatCompletion();
  const message = { content: null, tool_calls: [{ function: { name: 'weather', arguments: '{"city":"Oslo"}' } }] };
  expect(choices).toMatchObject([{ message, finish_reason: 'tool_calls' }]);
});

test('a model without tools is made to call one, and usage counts every step', async () => {
  world.ollama.willAnswer('{"tool": "weather"}');
  world.ollama.willAnswer('{"city": "Oslo"}');
  const { choices, usage } = await completions.create({ model: 'gemma3:4b', messages, tools });
  expect([choices[0].message.tool_calls[0].function.arguments, usage.prompt_tokens]).toEqual(['{"city":"Oslo"}', 84]);
  expect(sent().format.required).toEqual(['city']);
});

test('a call that stays invalid says so, and one that was cut off is left out', async () => {
  for (let attempt = 0; attempt < 2; attempt++) world.ollama.willCall({ name: 'weather', arguments: {} });
  expect((await completions.create({ model, messages, tools })).choices[0].message.tool_calls[0].fault).toBe(
    'city: is required',
  );

  const attempts = [world.ollama.hold(), world.ollama.hold()];
  const completion = completions
    .create({ model: 'gemma3:4b', messages, tools, tool_choice: 'required' })
    .then(({ choices }) => choices[0]);
  for await (const answer of attempts) {
    answer.send('{"city": "Os');
    answer.finish('length');
  }
  expect((await completion).finish_reason).toBe('length');
  expect((await completion).message.tool_calls).toBeUndefined();
});

test('response_format constrains the answer', async () => {
  world.ollama.willAnswer('{"rain": null}');
  const format = zodResponseFormat(z.object({ rain: z.boolean().nullable() }), 'forecast');
  expect((await completions.parse({ model, messages, response_format: format })).choices[0].message.parsed).toEqual({
    rain: null,
  });
  expect(sent().format.properties.rain).toEqual({ anyOf: [{ type: 'boolean' }, { type: 'null' }] });

  world.ollama.willAnswer('{}');
  await completions.create({ model, messages, response_format: { type: 'json_object' } });
  expect(sent().format).toBe('json');
});

test('a large image reaches a model that can see, and no other', async () => {
  const image = png('x'.repeat(8 * 1024 * 1024));
  const content = [
    { type: 'text', text: 'Where?' },
    { type: 'image_url', image_url: { url: `data:image/png;base64,${image}` } },
  ];
  world.ollama.willAnswer('Oslo');
  await completions.create({ model: 'gemma3:4b', messages: [{ role: 'user', content }] });
  expect([sent().messages[0].content, sent().messages[0].images[0] === image]).toEqual(['Where?', true]);
  await expect(completions.create({ model, messages: [{ role: 'user', content }] })).rejects.toMatchObject({
    status: 400,
    code: 'vision_unavailable',
  });
});

test.each([false, true])('a client that leaves stops the model (stream: %s)', async (stream) => {
  const held = world.ollama.hold();
  const controller = new AbortController();
  const request = expect(
    completions.create({ model, messages, stream }, { signal: controller.signal }),
  ).rejects.toThrow('aborted');
  const answer = await held;
  controller.abort();
  await Promise.all([request, answer.closed]);
});

test('a client that leaves in mid-stream stops the model', async () => {
  const held = world.ollama.hold();
  const stream = completions.create({ model, messages, stream: true }).then((opened) => opened.controller.abort());
  (await held).send('No');
  await Promise.all([stream, (await held).closed]);
});

test('a failure in mid-stream makes the SDK throw', async () => {
  const held = world.ollama.hold();
  const stream = completions.stream({ model, messages });
  const answer = await held;
  answer.send('No');
  answer.response.end('{"error":"out of memory"}\n');
  await expect(stream.finalContent()).rejects.toMatchObject({ code: 'model_failed', type: 'server_error' });
});
