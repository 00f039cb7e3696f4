import { eventually } from '@edgeai/testing';
import { clientFor, weather } from './openai-client';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel({ EDGEAI_LEARN_IDLE_SECONDS: '0' });
const model = 'edgeai';
const lastPrompt = () => world.ollama.chats.at(-1).messages;

/** A chat client, which keeps the messages and sends them all each time. */
async function chatter(messages = []) {
  const user = await world.deployment.user();
  const client = clientFor(world.deployment, user.token);
  const say = async (content, rest = {}) => {
    messages.push({ role: 'user', content });
    const { message } = (await client.chat.completions.stream({ model, messages, ...rest }).finalChatCompletion())
      .choices[0];
    messages.push({ role: 'assistant', content: message.content, tool_calls: message.tool_calls });
    return message.content;
  };
  const count = async (path) => (await user.get(path)).items.length;
  return { user, client, say, messages, count };
}

test('the chat that a client sends again is one conversation, in which "yes" and "undo" work', async () => {
  const { say, count, client } = await chatter();
  await say('add connection Ida Berg');
  expect(await say('Delete Ida Berg from my contacts')).toMatch(/\?/);
  await say('yes');
  expect(await count('/api/connections')).toBe(0);
  await say('undo');
  expect([await count('/api/connections'), await count('/api/chat-history')]).toEqual([1, 1]);
  expect((await client.responses.create({ model, input: 'Who should I reconnect with?' })).output_text).toContain(
    'Ida Berg',
  );
});

test("a chat from elsewhere is context and is not acted on, and the client's prompt and sampling apply", async () => {
  const { say, count } = await chatter([
    { role: 'system', content: 'Speak like a pirate.' },
    { role: 'user', content: 'add connection Ida Berg' },
    { role: 'assistant', content: 'Aye.' },
  ]);
  world.ollama.willAnswer('Arr, ', 'the moon.');
  expect(await say('Explain tides', { temperature: 0.9, max_tokens: 50, seed: 7 })).toBe('Arr, the moon.');
  expect(world.ollama.chats.at(-1).options).toMatchObject({ temperature: 0.9, num_predict: 50, seed: 7 });
  world.ollama.willAnswer('Aye.');
  await say('Explain waves');
  expect(lastPrompt().map(({ content }) => content)).toEqual(
    ['pirate', 'Ida Berg', 'Aye.', 'Explain tides', 'the moon', 'Explain waves'].map((text) =>
      expect.stringContaining(text),
    ),
  );
  expect([await count('/api/connections'), await count('/api/chat-history')]).toEqual([0, 1]);
});

test('the last exchange is never cut or dropped: the model gets it whole, or the request is refused', async () => {
  const essay = 'Rivers run. '.repeat(1500);
  const { say } = await chatter([
    { role: 'user', content: essay },
    { role: 'assistant', content: 'ok' },
  ]);
  world.ollama.willRefuse(400, 'the input length exceeds the context length');
  await expect(say('Explain the essay above')).rejects.toMatchObject({ code: 'context_length_exceeded' });
  expect(lastPrompt()[1].content === essay).toBe(true);
});

test("Open WebUI's title and tag requests neither act nor are remembered", async () => {
  const { user, client, count } = await chatter();
  await user.post('/api/knowledge', { fact: 'I like tea' });
  for (const task of ['Generate a concise, 3-5 word title', 'Generate 1-3 broad tags']) {
    world.ollama.willAnswer('{"title":"Ida"}');
    const content = `### Task:\n${task}\n### Chat History:\n<chat_history>\nUSER: add connection Ida Berg. I live in Lisbon.\n</chat_history>`;
    const { choices } = await client.chat.completions.create({
      model,
      messages: [{ role: 'user', content }],
      max_completion_tokens: 1000,
    });
    expect([choices[0].message.content, lastPrompt()]).toEqual(['{"title":"Ida"}', [{ role: 'user', content }]]);
  }
  await user.settled();
  expect(await Promise.all(['/api/connections', '/api/chat-history', '/api/knowledge'].map(count))).toEqual([0, 0, 1]);
});

test("a client's own tools are offered for general questions, and its data is still the assistant's to answer from", async () => {
  const { say, messages, client, user } = await chatter();
  await user.post('/api/knowledge', { fact: 'I am vegan' });
  const tools = [{ type: 'function', function: weather }];
  expect(await say('add connection Ida Berg', { tools })).toContain('Ida Berg');
  world.ollama.willAnswer('Dal.');
  await say('Suggest a dinner for me', { tools });
  expect([lastPrompt().at(-1).content, world.ollama.chats.at(-1).tools.length]).toEqual([
    expect.stringContaining('vegan'),
    1,
  ]);
  world.ollama.willCall({ name: 'weather', arguments: { city: 'Oslo' } });
  await say('Will it rain in Oslo?', { tools });
  messages.push({ role: 'tool', tool_call_id: messages.at(-1).tool_calls[0].id, content: 'Rain' });
  world.ollama.willAnswer('Yes.');
  expect((await client.chat.completions.create({ model, messages, tools })).choices[0].message.content).toBe('Yes.');
});

test('a response format is kept to, and a client that leaves stops the model', async () => {
  const { say, client } = await chatter();
  world.ollama.willAnswer('{"cause":"moon"}');
  expect(await say('Explain tides', { response_format: { type: 'json_object' } })).toBe('{"cause":"moon"}');

  const held = world.ollama.hold();
  const stream = client.chat.completions.stream({ model, messages: [{ role: 'user', content: 'Explain waves' }] });
  const ended = stream.done().catch((error) => error);
  const answer = await held;
  answer.send('Wind');
  await eventually(() => expect(stream.currentChatCompletionSnapshot?.choices[0].message.content).toBe('Wind'));
  stream.abort();
  await Promise.all([ended, answer.closed]);
});
