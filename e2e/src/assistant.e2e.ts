import { withFakeModel } from './with-fake-model';

const world = withFakeModel();
beforeAll(() => world.deployment.launch('replica'));
const noModel = { modelCalls: 0, promptTokens: 0, completionTokens: 0 };

test('a greeting is answered without a model', async () => {
  const user = await world.deployment.user();
  expect(await user.say('hi')).toEqual({
    turnId: expect.any(String),
    conversationId: expect.any(String),
    reply: expect.stringContaining('Hello'),
    intent: { type: 'chitchat', subtype: 'greeting', tier: 'rules', confidence: 1 },
    data: [],
    sources: [],
    usage: noModel,
    durationMs: expect.any(Number),
    finishReason: 'stop',
  });
});

test('connections come back stalest first, and the history survives a restart', async () => {
  const user = await world.deployment.user();
  await user.post('/api/connections', { name: 'Ben', lastContactAt: '2026-02-20T10:00:00Z' });
  await user.post('/api/connections', { name: 'Anna', lastContactAt: '2025-03-02T10:00:00+01:00' });
  await user.post('/api/connections', { name: 'Carl', lastContactAt: '2026-03-01T10:00:00Z' });

  const first = await user.say('Who should I reconnect with?', { sentAt: '2026-03-02T09:00:00Z' });
  expect(first.data.map(({ name }) => name)).toEqual(['Anna', 'Ben', 'Carl']);
  expect(first.reply).toMatch(/Anna.*365 days.*Ben.*10 days.*Carl.*yesterday/s);
  expect(first.usage).toEqual(noModel);

  world.ollama.willAnswer('Par', 'is.');
  const { conversationId } = first;
  await user.say('What is the capital of France?', { conversationId });
  await world.deployment.restart();

  expect((await user.get('/api/chat-history')).items).toMatchObject([
    { id: conversationId, title: 'Who should I reconnect with?' },
  ]);
  expect((await user.get(`/api/chat-history/${conversationId}`)).messages).toMatchObject([
    { role: 'user', content: 'Who should I reconnect with?', intentType: 'app_query' },
    { role: 'assistant', content: first.reply, intentType: 'app_query' },
    { role: 'user', content: 'What is the capital of France?', intentType: 'general' },
    { role: 'assistant', content: 'Paris.', intentType: 'general' },
  ]);
});

test('"add connection" creates the record', async () => {
  const user = await world.deployment.user();
  const { action, intent } = await user.say('add connection Maya Chen');
  expect(intent).toMatchObject({ type: 'app_action', subtype: 'create_connection' });
  expect(action).toMatchObject({ type: 'create_connection', status: 'done', record: { name: 'Maya Chen' } });
  expect((await user.get('/api/connections')).items).toEqual([action.record]);
});

test('a follow-up is sent with the persona and the conversation so far, and with no personal record', async () => {
  const user = await world.deployment.user();
  await user.patch('/api/me', { persona: 'Talk like a pirate.' });
  await user.post('/api/connections', { name: 'Zacharias' });
  world.ollama.willAnswer('Paris, ', 'matey.');
  const { conversationId, usage } = await user.say('What is the capital of France?');
  expect(usage).toEqual({ modelCalls: 1, promptTokens: 42, completionTokens: 2 });

  world.ollama.willAnswer('Two million.');
  await user.say('And its population?', { conversationId });
  const [first, second] = world.ollama.chats.slice(-2);
  expect(second.messages).toEqual([
    { role: 'system', content: expect.stringContaining('Talk like a pirate.') },
    { role: 'user', content: 'What is the capital of France?' },
    { role: 'assistant', content: 'Paris, matey.' },
    { role: 'user', content: expect.stringMatching(/And its population\?$/) },
  ]);
  expect(second.messages[0]).toEqual(first.messages[0]);
  expect(JSON.stringify(second)).not.toContain('Zacharias');
});

test('a question about what was said earlier reaches the model with the conversation', async () => {
  const user = await world.deployment.user();
  world.ollama.willAnswer('Hello, Alice.');
  const { conversationId } = await user.say('Explain the name Alice, which is mine.');
  world.ollama.willAnswer('Alice.');
  expect((await user.say('What is my name?', { conversationId })).reply).toBe('Alice.');
  expect(world.ollama.chats.at(-1).messages[1].content).toContain('Alice');
});

test('classify asks the model about what no cheaper tier can label, and changes nothing', async () => {
  const user = await world.deployment.user();
  expect(await user.post('/api/edgeai/classify', { message: 'add connection Maya Chen' })).toMatchObject({
    type: 'app_action',
    tier: 'rules',
  });
  world.ollama.willAnswer('{"intent":', '"app_query"}');
  expect(await user.post('/api/edgeai/classify', { message: 'Was steht morgen bei mir an?' })).toMatchObject({
    type: 'app_query',
    tier: 'model',
  });
  expect(world.ollama.chats.at(-1)).toMatchObject({ format: { type: 'object' }, options: { num_predict: 16 } });
  expect((await user.get('/api/connections')).items).toEqual([]);
  expect((await user.get('/api/chat-history')).items).toEqual([]);
});

test('history pages by turn, lists the latest conversation first, and can be deleted', async () => {
  const user = await world.deployment.user();
  const { conversationId, turnId } = await user.say('hi');
  const other = await user.say('hello');
  await user.say('thanks', { conversationId });
  expect((await user.get('/api/chat-history')).items.map(({ id }) => id)).toEqual([
    conversationId,
    other.conversationId,
  ]);

  const path = `/api/chat-history/${conversationId}`;
  const page = await user.get(`${path}?limit=1`);
  const rest = await user.get(`${path}?limit=1&cursor=${page.nextCursor}`);
  expect([page.messages[0].content, rest.messages[0].content, rest.nextCursor]).toEqual(['hi', 'thanks', null]);

  expect((await user.send('DELETE', path)).status).toBe(204);
  expect((await user.send('GET', path)).status).toBe(404);
  expect((await user.send('GET', `/api/edgeai/turns/${turnId}/events`)).status).toBe(404);
  expect((await user.send('POST', '/api/edgeai/command', { message: 'hi', conversationId })).status).toBe(404);
  expect((await user.get('/api/chat-history')).items).toHaveLength(1);
});

describe('Idempotency-Key', () => {
  const send = (user, message, key) =>
    user.send('POST', '/api/edgeai/command', { message }, { 'idempotency-key': key });

  test('returns the first result and acts once, even when the requests race on two gateways', async () => {
    const user = await world.deployment.user();
    const twin = world.deployment.client(user.token, 'replica');
    const answers = await Promise.all([user, twin, user, twin, user].map((each) => send(each, 'add contact Ida', 'k')));
    const late = await send(user, 'add contact Ida', 'k');

    expect(late.headers.get('idempotent-replayed')).toBe('true');
    expect(late.body.action.status).toBe('done');
    expect(answers.map(({ body }) => body)).toEqual(Array(5).fill(late.body));
    expect((await user.get('/api/connections')).items).toHaveLength(1);
    expect((await user.get('/api/chat-history')).items).toHaveLength(1);
  });

  test('is refused with another message, and belongs to one user', async () => {
    const [user, other] = [await world.deployment.user(), await world.deployment.user()];
    await send(user, 'hi', 'shared');
    expect((await send(user, 'thanks', 'shared')).body).toMatchObject({ status: 422, code: 'idempotency_key_reused' });
    expect((await send(other, 'thanks', 'shared')).body.intent.subtype).toBe('thanks');
  });

  test('tries again after a failure that may pass', async () => {
    const user = await world.deployment.user();
    world.ollama.willRefuse(500, 'out of memory');
    expect((await send(user, 'Why is the sky blue?', 'k')).body).toMatchObject({ status: 502, code: 'model_failed' });
    world.ollama.willAnswer('Scattering.');
    const { body } = await send(user, 'Why is the sky blue?', 'k');
    expect(body.reply).toBe('Scattering.');
    expect((await user.get(`/api/chat-history/${body.conversationId}`)).messages).toHaveLength(2);
  });
});
