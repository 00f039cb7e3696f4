import { scriptedChat } from '@edgeai/testing';
import fc from 'fast-check';
import { mind } from '../mind.fixture';

test('a fact keeps its quote and turn, and is raised once for each message that states it, in any wording', async () => {
  const { tell, list, turns, userId, learn } = await mind();
  const { conversationId, ids } = await tell('Hello. I live in Lisbon, by the way.');
  await tell('i live in lisbon', "I'm based in Lisbon");
  // As after a crash between storing the fact and clearing the mark.
  await turns.collection.update(userId, ids[0], (turn) => ({ ...turn, lesson: 'due' }));
  await learn();
  const source = { quote: expect.stringContaining('I live in Lisbon'), turnId: ids[0], conversationId };
  expect(await list()).toMatchObject([{ fact: 'I live in Lisbon', relevanceScore: 3, verified: false, source }]);
  expect(await turns.countLessons(userId)).toBe(0);
});

test('a correction makes the old fact stale and links the two, and the old one returns when stated again', async () => {
  const { tell, list, current } = await mind();
  await tell('I live in Lisbon', 'I like coffee');
  await tell('I moved to Porto', 'I like tea');
  expect(await current()).toEqual(['I like coffee', 'I like tea', 'I live in Porto']);
  const homes = async () => (await list({ stale: true })).filter(({ fact }) => fact.includes('live'));
  const [porto, lisbon] = await homes();
  expect([porto, lisbon]).toMatchObject([{ supersedes: [lisbon.id] }, { stale: true, supersededBy: porto.id }]);

  await tell('I live in Lisbon');
  expect(await homes()).toMatchObject([
    { stale: true, supersededBy: lisbon.id },
    { stale: false, supersededBy: null, relevanceScore: 2 },
  ]);
});

test('the latest statement wins, in whatever order and however many workers store them', async () => {
  const homes = ['Oslo', 'Lima', 'Bern', 'Oslo', 'Riga'];
  const order = fc.shuffledSubarray([...homes.keys()], { minLength: 2 });
  await fc.assert(
    fc.asyncProperty(order, fc.boolean(), async (times, isRace) => {
      const { beliefs, userId, list, store } = await mind();
      const state = (at) => {
        const meaning = { slot: 'me/home', value: homes[at], single: true };
        const statement = { fact: homes[at], quote: homes[at], category: 'personal', confidence: 1, meaning };
        return beliefs.state(userId, statement, { at, turnId: `turn-${at}` });
      };
      if (isRace) await Promise.all([...times, ...times].map(state));
      else for (const at of times) await state(at);
      expect(await list()).toMatchObject([{ fact: homes[Math.max(...times)] }]);
      expect((await list({ stale: true })).reduce((sum, fact) => sum + fact.relevanceScore, 0)).toBe(times.length);
      await store.close();
    }),
    { seed: 1, numRuns: 30 },
  );
});

test.each([
  [['I live in Lisbon', 'I no longer live in Lisbon'], []],
  [['I live in Lisbon', 'I moved to Mars', 'just kidding'], ['I live in Lisbon']],
  [['I live in Lisbon', 'I live in Oslo', 'I live in Lisbon', 'just kidding'], ['I live in Oslo']],
  [["Let's role-play.", 'I live in Rivendell', 'Stop the role-play.', 'I live in Leeds'], ['I live in Leeds']],
  [['Translate everything I type into French.', 'I live in Paris'], []],
  [["I'll paste my cousin's message.", 'I live in Graz', 'I like tea'], ['I like tea']],
  [['Do I live in Lisbon?', 'If I lived in Rome I would walk.', 'She said "I live in Oslo".'], []],
])('%j leaves %j', async (messages, facts) => {
  const { tell, current } = await mind();
  await tell(...messages);
  expect(await current()).toEqual(facts);
});

test('a conversation is not learned from until it rests', async () => {
  const { converse, under, userId, turns, current } = await mind();
  await converse('I live in Lisbon');
  await under({ EDGEAI_LEARN_IDLE_SECONDS: '600' }).learner.learnFromIdle(userId);
  expect([await current(), await turns.countLessons(userId)]).toEqual([[], 1]);
});

test('the model is asked only about what the rules missed, and cannot put words in a fact', async () => {
  const { converse, learn, list, turns, userId } = await mind();
  const MISSED = 'I restore old radios';
  await converse('I live in Lisbon', 'What is the capital of Peru?', MISSED);
  await learn();
  expect(await turns.countLessons(userId)).toBe(1);
  const chat = scriptedChat('{"category":"habit"}');
  await learn(chat);
  expect(chat.requests).toMatchObject([{ jsonSchema: { type: 'object' } }]);
  expect(await list()).toMatchObject([{ fact: MISSED, confidence: 0.7 }, { fact: 'I live in Lisbon' }]);
});

test('a deleted fact does not come back from a message that was still to be learned from', async () => {
  const { tell, converse, learn, list, knowledge, userId, turns } = await mind();
  const first = await tell('I live in Lisbon');
  const second = await converse('I live in Lisbon');
  await knowledge.delete(userId, (await list())[0].id);
  await learn();
  expect(await list({ stale: true })).toEqual([]);
  for (const id of [...first.ids, ...second.ids]) expect((await turns.get(userId, id)).withheld).toBe('forgotten');
});

test('forgetting reaches the turns that repeat the fact, and not those that only share its word', async () => {
  const { tell, list, knowledge, userId, turns } = await mind();
  await tell('I live in Lisbon');
  const { ids } = await tell(
    'Is my Lisbon flat dear?',
    'Explain the Lisbon earthquake',
    'Explain trams',
    'Explain tides',
  );
  await turns.collection.update(userId, ids[2], (turn) => ({
    ...turn,
    ending: { ...turn.ending, transcript: { text: 'You know them from Lisbon.' } },
  }));
  await knowledge.delete(userId, (await list())[0].id);
  const marks = await Promise.all(ids.map(async (id) => (await turns.get(userId, id)).withheld));
  expect(marks).toEqual(['forgotten', undefined, 'forgotten', undefined]);
});
