import { mind } from '../mind.fixture';
import { senseOf } from './sense-of';

test.each([
  ['The spare locker combination is 4711', 'the combination for the spare locker is 4711.', true],
  ['The user collects stamps', 'I collects stamps!', true],
  ['Anna owes Tom 5 euros', 'Tom owes Anna 5 euros', false],
  ["Anna's brother's dog is Rex", "Brother's Anna's dog is Rex", false],
  ['The train from Bonn to Ulm is late', 'The train from Ulm to Bonn is late', false],
  ['I can juggle', "I can't juggle", false],
  ['The dose is 1.5 mg', 'The dose is 15 mg', false],
  ['The fee is $5', 'The fee is €5', false],
  ['!!', '??', false],
])('"%s" and "%s" are one fact: %s', (one, other, isSame) => {
  expect(senseOf({ fact: one }) === senseOf({ fact: other })).toBe(isSame);
});

test('racing writers of one fact store it once, and a repeated request counts once', async () => {
  const { knowledge, userId, list } = await mind();
  await Promise.all(
    ['Keys hang by the door', ' keys hang by the DOOR '].map((fact) => knowledge.create(userId, { fact })),
  );
  for (let repeat = 0; repeat < 2; repeat++)
    await knowledge.create(userId, { fact: 'Keys hang by the door' }, { key: 'k' });
  expect(await list()).toMatchObject([{ relevanceScore: 3, source: { turnId: null } }]);
});

test('verifying confirms a fact and ends its expiry, and sending it back unchanged does neither', async () => {
  const { knowledge, userId } = await mind();
  const fact = await knowledge.create(userId, { fact: 'I like tea', confidence: 0.5 });
  expect(Date.parse(fact.expiresAt) - Date.parse(fact.lastUsedAt)).toBe(90 * 86_400_000);
  expect(await knowledge.update(userId, fact.id, fact)).toMatchObject({ relevanceScore: 1, confidence: 0.5 });
  const verified = await knowledge.update(userId, fact.id, { ...fact, verified: true });
  expect(verified).toMatchObject({ relevanceScore: 2, confidence: 1, expiresAt: null });
  expect((await knowledge.update(userId, fact.id, { verified: false })).expiresAt).not.toBeNull();
});

test('a fact can be reworded, marked stale and brought back, and never doubles another', async () => {
  const { knowledge, userId, tell, list, current } = await mind();
  await tell('I live in Lisbon', 'I moved to Porto', 'I like tea');
  const [tea, porto, lisbon] = await list({ stale: true });
  const reworded = await knowledge.update(userId, tea.id, { fact: 'I like mate' });
  expect(reworded.source).toMatchObject({ quote: 'I like mate', turnId: null });
  await expect(knowledge.update(userId, porto.id, { fact: 'I live in Lisbon' })).rejects.toMatchObject({
    code: 'duplicate',
  });
  await knowledge.update(userId, tea.id, { stale: true });
  await knowledge.update(userId, lisbon.id, { stale: false });
  expect(await current()).toEqual(['I live in Lisbon']);
});

test('deleting a correction leaves no link to it, and does not bring the old value back', async () => {
  const { knowledge, userId, tell, list } = await mind();
  await tell('I live in Lisbon', 'I moved to Porto');
  await knowledge.delete(userId, (await list())[0].id);
  const left = await list({ stale: true });
  expect(left).toMatchObject([{ stale: true, supersededBy: null }]);
  expect(JSON.stringify(left)).not.toContain('Porto');
});
