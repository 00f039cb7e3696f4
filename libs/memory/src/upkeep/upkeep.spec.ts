import { logger, mind } from '../mind.fixture';

const DAY = 86_400_000;

test('only current facts that meet both thresholds are promoted, once, however many runs race', async () => {
  const { knowledge, upkeep, under, userId, list } = await mind();
  const facts = { sure: [0.9, 3], unsure: [0.89, 9], rare: [1, 2], ended: [1, 9] };
  for (const [fact, [confidence, relevanceScore]] of Object.entries(facts)) {
    const { id } = await knowledge.create(userId, { fact, confidence, relevanceScore });
    await knowledge.update(userId, id, { stale: fact === 'ended' });
  }
  const reports = await Promise.all([upkeep.runForAll(logger), upkeep.runForAll(logger)]);
  expect(reports.map(({ promoted }) => promoted).sort()).toEqual([0, 1]);
  expect(await list({ stale: true, verified: true })).toMatchObject([{ fact: 'sure', expiresAt: null }]);

  const lenient = under({ EDGEAI_PROMOTE_CONFIDENCE: '0.5', EDGEAI_PROMOTE_RELEVANCE: '2' });
  expect(await lenient.upkeep.runForAll(logger)).toMatchObject({ users: 1, promoted: 2, failed: 0 });
});

test('an unused fact expires and is handed to the index for removal, and use keeps one without raising it', async () => {
  const { knowledge, facts, recall, upkeep, under, userId, list } = await mind();
  const [unused, used] = await Promise.all(
    [{ fact: 'unused' }, { fact: 'used' }, { fact: 'kept', verified: true }].map(async (fields) => {
      const { id } = await knowledge.create(userId, fields);
      return facts.change(userId, id, () => ({ lastUsedAt: Date.now() - 60 * DAY }));
    }),
  );
  expect(await upkeep.runForAll(logger)).toMatchObject({ expired: 0 });
  expect(await recall.use(userId, [used])).toMatchObject([{ relevanceScore: 1 }]);
  const shorter = under({ EDGEAI_FACT_DAYS: '30' }).upkeep;
  expect([await shorter.runForAll(logger), await shorter.runForAll(logger)]).toMatchObject([
    { expired: 1 },
    { expired: 0 },
  ]);
  expect((await list()).map(({ fact }) => fact).sort()).toEqual(['kept', 'used']);
  expect((await facts.collection.removals.due(userId, 9)).flatMap(({ document }) => document.ids)).toContain(unused.id);
});

test('a run finishes what a killed worker left: learning, a correction half made, and summaries', async () => {
  const { converse, facts, upkeep, userId, current, conversations } = await mind();
  const { conversationId } = await converse('I like tea', 'How long should green tea steep?');
  for (const [at, value] of ['Oslo', 'Lima'].entries()) {
    const meaning = { slot: 'me/home', value, single: true };
    await facts.add(userId, {
      fact: value,
      category: 'personal', verified: true,
      meaning,
      history: [{ type: 'stated', quote: value, at }],
    });
  }
  expect(await upkeep.runForAll(logger)).toMatchObject({ learned: 1, summarised: 1, reconciled: 1 });
  expect(await current()).toEqual(['I like tea', 'Lima']);
  const { summary } = await conversations.get(userId, conversationId);
  expect(summary).toBe('Said: I like tea\nAsked: How long should green tea steep?\nAnswer: Answer 2.');
});

test('a summary is made again without a fact that was forgotten or corrected', async () => {
  const { converse, upkeep, knowledge, userId, list, conversations } = await mind();
  const { conversationId } = await converse('I like tea', 'I live in Lisbon', 'What is a tram?');
  await upkeep.runForAll(logger);
  await knowledge.delete(userId, (await list({ category: 'preference' }))[0].id);
  await knowledge.create(userId, { fact: 'I live in Porto' });
  expect((await conversations.get(userId, conversationId)).summary).toBeUndefined();
  await upkeep.runForAll(logger);
  expect((await conversations.get(userId, conversationId)).summary).toBe('Asked: What is a tram?');
});

test('a long conversation has a short summary that keeps its first and last subject', async () => {
  const { converse, upkeep, userId, conversations } = await mind();
  const middle = Array.from({ length: 40 }, (_, at) => `Explain step ${at}. ${'Then more words follow. '.repeat(40)}`);
  const { conversationId } = await converse('Explain sourdough', ...middle, 'Explain the crust');
  await upkeep.runForAll(logger);
  const { summary } = await conversations.get(userId, conversationId);
  expect(summary).toMatch(/^Asked: Explain sourdough\n.*\nAsked: Explain the crust\nAnswer/s);
  expect(summary.length).toBeLessThan(900);
});

test("a user's facts are tended after each so many of their conversations", async () => {
  const { converse, upkeep, knowledge, userId } = await mind({ EDGEAI_CRON_CONVERSATIONS: '3' });
  await knowledge.create(userId, { fact: 'due', relevanceScore: 3 });
  const promoted = [];
  for (let count = 1; count <= 6; count++) {
    await converse('Explain tides');
    promoted.push((await upkeep.afterConversations(userId))?.promoted);
  }
  expect(promoted).toEqual([undefined, undefined, 1, undefined, undefined, 0]);
});
