import { setTimeout as sleep } from 'node:timers/promises';
import { DomainError } from '@edgeai/errors';
import { catalogue, JobClient, openBroker } from '@edgeai/messaging';
import { openStore } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import { eventually, textOf } from '@edgeai/testing';
import { jest } from '@jest/globals';
import { ChatHistory, Conversations, replyIn, TurnFeed, TurnIntake, TurnQueue, TurnRunner, Turns } from './index';

const logger = createLogger('test', 'silent');
const caller = { userId: 'ann', requestId: 'r' };
const intent = { type: 'app_action', subtype: 'test', tier: 'rules', confidence: 1 };
const { signal } = new AbortController();
let store, broker, conversations, turns, feed, jobs;

beforeEach(async () => {
  store = await openStore({
    location: { sqliteFile: ':memory:' },
    encryptionKey: 'k'.repeat(32),
    policy: 'all',
    logger,
  });
  broker = await openBroker({ logger });
  [conversations, turns] = [new Conversations(store), new Turns(store)];
  feed = new TurnFeed(turns, broker, store.keyring, logger);
  jobs = new JobClient(catalogue, broker, store.keyring, logger);
});
afterEach(() => Promise.all([store.close(), broker.close()]));

const queue = (timeoutMs = 60_000) => new TurnQueue(turns, conversations, jobs, timeoutMs);
const intake = (timeoutMs = undefined) =>
  new TurnIntake(turns, conversations, feed, queue(timeoutMs), async () => false);
const accept = async (timeoutMs = undefined) => (await intake(timeoutMs).accept(caller, { message: 'm' })).turn;
const run = ({ id, round }, respond, lastAttempt = false) =>
  new TurnRunner(turns, feed, jobs, respond, 3, logger).run({ turnId: id, round }, { caller, signal, lastAttempt });
const status = async ({ id }) => (await turns.get('ann', id)).ending?.status;
const replyTo = (turn) => replyIn(feed.follow('ann', turn, signal));
const outage = new DomainError('backend_unavailable', 'Down.');

test('a turn cancelled before it commits does not act', async () => {
  const turn = await accept();
  let acted = false;
  await run(turn, async ({ commit }) => {
    await intake().cancel('ann', turn.id);
    await commit('plan');
    acted = true;
  });
  expect([acted, await status(turn)]).toEqual([false, 'cancelled']);
});

test('a turn cancelled after it commits is finished', async () => {
  const turn = await accept();
  await run(turn, async ({ commit }) => {
    await commit('plan');
    await intake().cancel('ann', turn.id);
    return { intent, reply: 'Done.' };
  });
  expect(await status(turn)).toBe('done');
});

test('a finished turn is not run again', async () => {
  const turn = await accept();
  await run(turn, async () => ({ intent, reply: 'First.' }));
  await run(turn, async () => ({ intent, reply: 'Second.' }));
  expect((await replyTo(turn)).reply).toBe('First.');
});

test('an outage leaves a turn for the next attempt, and fails it on the last', async () => {
  const turn = await accept();
  await expect(run(turn, () => Promise.reject(outage))).rejects.toBe(outage);
  expect(await status(turn)).toBeUndefined();
  await run(turn, () => Promise.reject(outage), true);
  await expect(replyTo(turn)).rejects.toMatchObject({ code: 'backend_unavailable' });
});

test('past its deadline a turn fails, unless it has committed: then it is finished with the same plan', async () => {
  const [idle, committed] = [await accept(-1), await accept(-1)];
  await expect(run(committed, ({ commit }) => commit('first plan').then(() => Promise.reject(outage)))).rejects.toBe(
    outage,
  );
  for await (const { id } of queue().locateUnfinished(Date.now())) await queue().requeue('ann', id);
  expect(await status(idle)).toBe('failed');

  await run({ ...committed, round: 2 }, async ({ plan, commit }) => ({
    intent,
    reply: `${plan}, ${await commit('second plan')}`,
  }));
  expect((await replyTo(committed)).reply).toBe('first plan, first plan');
  expect(await queue().countUnfinished('ann')).toBe(0);
});

test('a reply that replaces what was streamed resets the client', async () => {
  const turn = await accept();
  const following = feed.follow('ann', turn, signal);
  const events = [];
  await run(turn, async ({ onIntent, onText }) => {
    onIntent(intent);
    onText('A draft');
    events.push((await following.next()).value, (await following.next()).value);
    return { intent, reply: 'The reply' };
  });
  for await (const event of following) events.push(event);
  expect(events.map(({ event }) => event)).toEqual(['intent', 'token', 'reset', 'intent', 'token', 'done']);
  expect(textOf(events)).toBe('The reply');
});

test('a turn whose job was dead-lettered fails at once instead of at its deadline', async () => {
  await broker.consume('intent-router', 1, async () => ({ status: 'dead', reason: 'stalled' }));
  const turn = await accept();
  await eventually(async () => expect(await broker.deadLetters('intent-router')).toHaveLength(1));
  await queue().requeue('ann', turn.id);
  await expect(replyTo(turn)).rejects.toMatchObject({ code: 'interrupted' });
});

test('failed turns do not push answered ones out of the history', async () => {
  const first = await accept();
  await run(first, async () => ({ intent, reply: 'Kept.' }));
  const next = async () => (await intake().accept(caller, { message: 'm', conversationId: first.conversationId })).turn;
  for (let count = 0; count < 4; count++) await run(await next(), () => Promise.reject(outage), true);
  const last = await next();
  await run(last, async ({ history }) => ({ intent, reply: history.map(({ reply }) => reply).join() }));
  expect((await replyTo(last)).reply).toBe('Kept.');
});

test("a key used again after its conversation was deleted does not replay the old turn's events", async () => {
  const { turn: old } = await intake().accept(caller, { message: 'old' }, 'key');
  await run(old, async ({ onText }) => (onText('Deleted'), { intent, reply: 'Deleted' }));
  await turns.deleteConversation('ann', old.conversationId);
  await sleep(2);
  const { turn } = await intake().accept(caller, { message: 'new' }, 'key');
  expect([turn.id, await (await feed.channel('ann', turn)).replay(turn)]).toEqual([old.id, []]);
});

test('a quick turn leaves nothing on its channel, and its follower still gets every event', async () => {
  const { turn, follow } = await intake().accept(caller, { message: 'm' });
  await run(turn, async ({ onIntent }) => (onIntent(intent), { intent, reply: 'Done.' }));
  const events = [];
  for await (const { event } of follow(signal)) events.push(event);
  expect(events).toEqual(['intent', 'token', 'done']);
  expect(await (await feed.channel('ann', turn)).replay(turn)).toEqual([]);
});

test('the intent is relayed before a turn waits for the model', async () => {
  const { turn, follow } = await intake().accept(caller, { message: 'm' });
  const first = follow(signal).next();
  await run(turn, async ({ onIntent, chat }) => {
    onIntent(intent);
    chat({ messages: [{ role: 'user', content: 'm' }] }).catch(() => undefined);
    return { intent, reply: (await first).value.event };
  });
  await jobs.close();
  expect((await replyTo(turn)).reply).toBe('intent');
});

describe('a first turn that was stored without its conversation', () => {
  const parted = async (timeoutMs) => {
    jest.spyOn(conversations, 'begin').mockRejectedValueOnce(outage);
    await expect(intake(timeoutMs).accept(caller, { message: 'm' }, 'key')).rejects.toBe(outage);
    const { id } = await turns.idsFor('ann', 'key');
    return eventually(() => turns.get('ann', id));
  };

  test('is not run, and is removed at its deadline', async () => {
    await queue().requeue('ann', (await parted(-1)).id);
    expect([await turns.collection.count('ann'), (await broker.counts('intent-router')).waiting]).toEqual([0, 0]);
  });

  test('is run once its request has been repeated', async () => {
    const { id, conversationId } = await parted();
    await queue().requeue('ann', id);
    expect((await broker.counts('intent-router')).waiting).toBe(0);
    await intake().accept(caller, { message: 'm' }, 'key');
    await queue().requeue('ann', id);
    expect((await broker.counts('intent-router')).waiting).toBe(1);
    expect((await conversations.get('ann', conversationId)).title).toBe('m');
  });
});

test('a turn does not outlive a conversation that is deleted while it is being stored', async () => {
  const { conversationId } = await accept();
  const add = turns.add.bind(turns);
  jest.spyOn(turns, 'add').mockImplementationOnce(async (...turn) => {
    await new ChatHistory(conversations, turns, intake()).delete('ann', conversationId);
    return add(...turn);
  });
  await expect(intake().accept(caller, { message: 'm', conversationId })).rejects.toMatchObject({ code: 'not_found' });
  expect([await turns.collection.count('ann'), (await broker.counts('intent-router')).waiting]).toEqual([0, 0]);
});
