import { Deployment, startOllama, TEST_MODEL, testModelFile, textOf } from '@edgeai/testing';

// The test model proves the plumbing and not the answers, so these tests look at shape, counts and streaming.
describe.each([
  ['cluster', 'ollama'],
  ['cluster', 'local'],
  ['embedded', 'ollama'],
  ['embedded', 'local'],
])('on the %s profile in %s mode', (profile, mode) => {
  let deployment: Deployment;
  let ollama;
  beforeAll(async () => {
    if (mode === 'ollama') ollama = await startOllama();
    const model =
      mode === 'ollama' ? { OLLAMA_URL: ollama.url, EDGEAI_MODEL: TEST_MODEL } : { EDGEAI_MODEL_PATH: testModelFile() };
    const settings = { EDGEAI_MODE: mode, EDGEAI_MODEL_THREADS: '1', EDGEAI_REPLY_TOKENS: '40', ...model };
    deployment = await Deployment.start(settings, profile === 'cluster');
  });
  afterAll(async () => {
    await deployment?.remove();
    await ollama?.remove();
  });

  test('a question streams from the model, which loads on first need, and the turns survive a restart', async () => {
    const user = await deployment.user({ role: 'admin' });
    const state = async () => (await user.get('/api/edgeai/status')).model.state;
    expect(await state()).toBe('unloaded');
    for (const [name, year] of [
      ['Ben', 2024],
      ['Anna', 2023],
      ['Carl', 2025],
    ]) {
      await user.post('/api/connections', { name, lastContactAt: `${year}-01-01T00:00:00Z` });
    }
    const { conversationId, data } = await user.say('Who should I reconnect with?');
    expect(data.map(({ name }) => name)).toEqual(['Anna', 'Ben', 'Carl']);

    const events = await (await user.stream('Explain why the sky is blue.', { conversationId })).read();
    const { reply, usage, intent } = events.at(-1).data;
    expect(intent.type).toBe('general');
    expect(events.filter(({ event }) => event === 'token').length).toBeGreaterThan(1);
    expect(textOf(events)).toBe(reply);
    expect(usage.promptTokens).toBeGreaterThan(60);
    expect(usage.completionTokens).toBeGreaterThan(1);
    expect(usage.completionTokens).toBeLessThanOrEqual(40);
    expect(await state()).toBe('ready');

    const followUp = await user.say('Explain that again.', { conversationId });
    expect(followUp.usage.promptTokens).toBeGreaterThan(usage.promptTokens);
    expect((await user.post('/api/edgeai/classify', { message: 'Was steht morgen bei mir an?' })).tier).toBe('model');

    await deployment.restart();
    const { messages } = await user.get(`/api/chat-history/${conversationId}`);
    expect(messages.map(({ intentType }) => intentType).slice(0, 4)).toEqual([
      'app_query',
      'app_query',
      'general',
      'general',
    ]);
    expect(messages[3].content).toBe(reply);

    expect((await user.post('/api/edgeai/start')).model).toMatchObject({ state: 'ready', mode });
    expect((await user.post('/api/edgeai/stop')).model.state).toBe('unloaded');
  });
});
