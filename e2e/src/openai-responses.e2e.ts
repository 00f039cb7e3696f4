import { zodTextFormat } from 'openai/helpers/zod';
import { z } from 'zod';
import { messages, model, newClient, png, weather } from './openai-client';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel();
const tools = [{ type: 'function', ...weather }];
const input = messages[0].content;
let responses;
beforeAll(async () => {
  world.ollama.capabilities = { [model]: ['tools', 'vision'] };
  ({ responses } = await newClient(world.deployment));
});
const sent = () => world.ollama.chats.at(-1);

async function streamed(body) {
  const stream = responses.stream({ model, input, ...body });
  const events = [];
  for await (const event of stream) events.push(event);
  expect(events.map((event) => event.sequence_number)).toEqual([...events.keys()]);
  return { types: events.map(({ type }) => type.replace('response.', '')), response: await stream.finalResponse() };
}

test('a response has the text, and says that it is not stored', async () => {
  world.ollama.willAnswer('No', ' rain');
  expect(
    await responses.create({ model, input, instructions: 'Be brief', max_output_tokens: 20, store: true }),
  ).toMatchObject({
    object: 'response',
    status: 'completed',
    output_text: 'No rain',
    store: false,
    usage: { input_tokens: 42, output_tokens: 2, total_tokens: 44 },
  });
  expect(sent()).toMatchObject({
    messages: [{ role: 'system', content: 'Be brief' }, ...messages],
    options: { num_predict: 20 },
  });
});

test('a stream announces each item before its content', async () => {
  world.ollama.willAnswer('Let me', ' look.', '<tool_call>{"name":"weather","arguments":{"city":"Oslo"}}</tool_call>');
  const { types, response } = await streamed({ tools });
  expect(types).toEqual([
    ...['created', 'in_progress', 'output_item.added', 'content_part.added', 'output_text.delta', 'output_text.delta'],
    ...['output_text.done', 'content_part.done', 'output_item.done', 'output_item.added'],
    ...['function_call_arguments.delta', 'function_call_arguments.done', 'output_item.done', 'completed'],
  ]);
  expect(response.output).toMatchObject([
    { content: [{ text: 'Let me look.' }] },
    { name: 'weather', arguments: '{"city":"Oslo"}' },
  ]);
});

test('its output and the results of its calls go back in as input', async () => {
  world.ollama.willCall(...['Oslo', 'Rome'].map((city) => ({ name: 'weather', arguments: { city } })));
  const { output } = (await streamed({ tools, tool_choice: { type: 'function', name: 'weather' } })).response;
  const results = output.map(({ call_id }) => ({ type: 'function_call_output', call_id, output: 'Dry' }));
  world.ollama.willAnswer('No rain');
  expect((await responses.create({ model, tools, input: [...messages, ...output, ...results] })).output_text).toBe(
    'No rain',
  );
  const result = { role: 'tool', tool_name: 'weather', content: 'Dry' };
  expect(sent().messages).toMatchObject([...messages, { role: 'assistant', tool_calls: [{}, {}] }, result, result]);
});

test('an image goes in, and a parsed object comes out', async () => {
  world.ollama.willAnswer('{"city":"Oslo"}');
  const content = [{ type: 'input_image', image_url: `data:image/png;base64,${png()}` }];
  const format = zodTextFormat(z.object({ city: z.string() }), 'place');
  expect(
    (await responses.parse({ model, input: [{ role: 'user', content }], text: { format } })).output_parsed,
  ).toEqual({ city: 'Oslo' });
  expect(sent()).toMatchObject({ messages: [{ images: [png()] }], format: { required: ['city'] } });
});

test('an answer that reaches the limit is incomplete', async () => {
  const held = world.ollama.hold();
  const result = streamed({});
  (await held).finish('length');
  const { types, response } = await result;
  expect([types.at(-1), response.status, response.incomplete_details]).toEqual([
    'incomplete',
    'incomplete',
    { reason: 'max_output_tokens' },
  ]);
});

test('a failure is a status before the first token, and an event after it', async () => {
  world.ollama.willRefuse(400, 'the input length exceeds the context length');
  await expect(responses.stream({ model, input }).done()).rejects.toMatchObject({
    status: 400,
    code: 'context_length_exceeded',
  });

  const held = world.ollama.hold();
  const stream = responses.stream({ model, input });
  const failures = [];
  stream.on('response.failed', ({ response }) => failures.push(response.error.code));
  const answer = await held;
  answer.send('No');
  answer.response.end('{"error":"out of memory"}\n');
  await expect(stream.done()).rejects.toMatchObject({ code: 'model_failed' });
  expect(failures).toEqual(['model_failed']);
});

test.each([
  [{ previous_response_id: 'resp_1' }, 'previous_response_id'],
  [{ conversation: 'conv_1' }, 'conversation'],
  [{ background: true }, 'background'],
  [{ truncation: 'auto' }, 'truncation'],
  [{ reasoning: { effort: 'high' } }, 'reasoning.effort'],
  [{ tools: [{ type: 'web_search' }] }, 'tools.0.type'],
  [{ input: [{ type: 'item_reference', id: 'msg_1' }] }, 'input.0.type'],
  [{ input: [{ type: 'function_call_output', call_id: 'none', output: '' }] }, 'input'],
  [{ input: [] }, 'input'],
])('%j is refused by name', async (body, param) => {
  await expect(responses.create({ model, input, ...body })).rejects.toMatchObject({ status: 400, param });
});
