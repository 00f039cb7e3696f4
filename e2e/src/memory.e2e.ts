import { edgeai, eventually, isCluster } from '@edgeai/testing';
import { MongoClient } from 'mongodb';
import { find } from './finding';
import { liveBytes, storedBytes } from './stored-bytes';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel({
  EDGEAI_RATE_LIMIT: '0',
  EDGEAI_EMBEDDING_MODEL: 'ollama:all-minilm',
  EDGEAI_LEARN_IDLE_SECONDS: '1',
});
const lastPrompt = () => JSON.stringify(world.ollama.chats.at(-1).messages);
const factsOf = async (user, query = '') => (await user.get(`/api/knowledge${query}`)).items;

async function chat(user, message, answer = 'I see.') {
  world.ollama.willAnswer(answer);
  const reply = await user.say(message);
  expect(reply).toMatchObject({ reply: answer });
  return reply;
}

async function cron(settings = {}) {
  const run = edgeai(['cron'], {
    ...world.deployment.environment,
    JWT_SECRET: undefined,
    REDIS_URL: undefined,
    ...settings,
  });
  expect([await run.exited, run.output]).toEqual([0, expect.any(String)]);
  return JSON.parse((await run.printed(/^\{"users".*/m))[0]);
}

test('a statement is learned in the background, corrected, recalled by its meaning, and forgotten everywhere', async () => {
  const user = await world.deployment.user();
  const { turnId } = await chat(user, 'I live in Lisbon. Explain trams.', 'I live in Narnia.');
  await user.settled();
  expect(await factsOf(user)).toMatchObject([
    { fact: 'I live in Lisbon', category: 'personal', verified: false, source: { turnId } },
  ]);
  await chat(user, 'I moved to Porto. Explain bridges.');
  await user.say('Remember that the dog sleeps upstairs');
  await user.settled();
  expect(await user.say('Where do I live?')).toMatchObject({ reply: 'You live in Porto.', usage: { modelCalls: 0 } });
  expect((await factsOf(user, '?stale=true')).map(({ stale }) => stale)).toEqual([false, false, true]);
  expect(await find(user, 'Lisbon', { in: ['knowledge'] })).toEqual([]);

  await chat(user, 'What have I told you about trams in Lisbon?');
  expect(lastPrompt()).not.toContain('I live in Lisbon');
  const { recalled } = await chat(user, 'Explain hound');
  expect(lastPrompt()).toContain('<memory>\\n- the dog sleeps upstairs\\n</memory>');

  await user.say('Forget that I live in Porto');
  expect((await user.send('DELETE', `/api/knowledge/${recalled.facts[0]}`)).status).toBe(204);
  await user.settled();
  expect([await factsOf(user), await find(user, 'Porto'), await find(user, 'upstairs')]).toEqual([[], [], []]);
});

test('the summary of a finished conversation carries over into a later one, and goes when it is deleted', async () => {
  const user = await world.deployment.user();
  const { conversationId } = await chat(user, 'Explain how to repot a fiddle leaf fig', 'Use a pot one size larger.');
  await eventually(async () =>
    expect((await user.get(`/api/chat-history/${conversationId}`)).summary).toContain('fig'),
  );
  expect((await user.say('What did we talk about last time?')).reply).toContain('fiddle leaf fig');
  await chat(user, 'Explain when to water a fiddle leaf fig');
  expect(lastPrompt()).toContain('one size larger');
  await chat(user, 'Explain tides');
  expect(lastPrompt()).not.toContain('fig');
  await user.send('DELETE', `/api/chat-history/${conversationId}`);
  await chat(user, 'Explain how to repot a fiddle leaf fig');
  expect(lastPrompt()).not.toContain('one size larger');
});

test('bad facts are refused by name', async () => {
  const user = await world.deployment.user();
  const bad = {
    fact: { fact: 'x'.repeat(1001) },
    category: { fact: 'x', category: 'mood' },
    confidence: { fact: 'x', confidence: 2 },
  };
  for (const [name, body] of Object.entries(bad)) {
    expect(await user.send('POST', '/api/knowledge', body)).toMatchObject({
      status: 400,
      body: { detail: expect.stringContaining(name) },
    });
  }
  expect((await user.send('GET', '/api/knowledge?stale=maybe')).status).toBe(400);
  const fact = await user.post('/api/knowledge', { fact: 'x'.repeat(1000) });
  expect(await user.patch(`/api/knowledge/${fact.id}`, fact)).toMatchObject({ relevanceScore: 1 });
});

test('relevance stops at its maximum, so that the fact can still be sent back as it was read', async () => {
  const user = await world.deployment.user();
  const { id } = await user.post('/api/knowledge', { fact: 'I like tea', relevanceScore: 1_000_000 });
  const confirmed = await user.post(`/api/knowledge/${id}/confirm`);
  expect(await user.patch(`/api/knowledge/${id}`, confirmed)).toMatchObject({ relevanceScore: 1_000_000 });
});

test('`edgeai cron` promotes beside the running servers, twice at once, and says what it did', async () => {
  const user = await world.deployment.user();
  await Promise.all([1, 2].map(() => user.say('Remember that I like tea')));
  const [{ id }] = await factsOf(user);
  await cron();
  expect(await user.post(`/api/knowledge/${id}/confirm`)).toMatchObject({ relevanceScore: 3, verified: false });
  const reports = await Promise.all([cron(), cron()]);
  expect(reports.map(({ promoted }) => promoted).sort()).toEqual([0, 1]);
  expect(await factsOf(user)).toMatchObject([{ verified: true, expiresAt: null }]);
});

test('learning waits for the conversation to rest, counts as pending, and survives a crash', async () => {
  await world.deployment.restart({ EDGEAI_LEARN_IDLE_SECONDS: '3600' });
  const user = await world.deployment.user();
  await chat(user, 'I am allergic to peanuts. Explain allergens.');
  await eventually(async () => expect((await user.get('/api/edgeai/status')).pending).toBe(1));
  expect(await factsOf(user)).toEqual([]);

  await world.deployment.halt('SIGKILL');
  await world.deployment.restart({ EDGEAI_LEARN_IDLE_SECONDS: '1', EDGEAI_ENCRYPTION: 'selective' });
  await user.settled(150_000);
  expect(await factsOf(user)).toMatchObject([{ fact: 'I am allergic to peanuts' }]);
}, 180_000);

test('the selective policy leaves preferences readable, and seals other facts and the answers that used them', async () => {
  const user = await world.deployment.user();
  await user.post('/api/knowledge', { fact: 'I like Plaintea' });
  await user.post('/api/knowledge', { fact: 'I live in Sealedtown' });
  await chat(user, 'Suggest a walk', 'Try Sealedtown.');
  await user.settled();
  const bytes = Object.values(await storedBytes(world.deployment)).join();
  expect([bytes.includes('Plaintea'), bytes.includes('Sealedtown')]).toEqual([true, false]);
});

test('an unused fact expires from the store and from the index, and a verified one stays', async () => {
  const user = await world.deployment.user();
  const [fading, kept] = [
    await user.post('/api/knowledge', { fact: 'Heron' }),
    await user.post('/api/knowledge', { fact: 'Otter', verified: true }),
  ];
  await user.settled();
  await eventually(async () => {
    await cron({ EDGEAI_FACT_DAYS: '0.00001' });
    expect(await factsOf(user)).toMatchObject([{ id: kept.id }]);
  });
  // It may have expired just after the last run, and it is the next one that tells the index.
  await cron({ EDGEAI_FACT_DAYS: '0.00001' });
  await eventually(async () => {
    await user.settled();
    const stored = await liveBytes(world.deployment);
    expect([fading, kept].map(({ id }) => stored.includes(id))).toEqual([false, true]);
  });
  if (!isCluster) return;
  const client = await MongoClient.connect(world.deployment.mongodb.url);
  const indexes = await client.db('edgeai').collection('knowledge').indexes();
  await client.close();
  expect(indexes).toContainEqual(expect.objectContaining({ expireAfterSeconds: 0 }));
  expect(indexes).toContainEqual(expect.objectContaining({ name: 'knowledge_factHash_unique', unique: true }));
});
