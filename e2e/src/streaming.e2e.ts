import { eventually, textOf } from '@edgeai/testing';
import { openSocket } from './socket';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel();
beforeAll(() => world.deployment.launch('replica'));
const QUESTION = 'Why is the sky blue?';
const names = (events) => events.map(({ event }) => event);

/** A stream that has delivered its intent and the tokens "one " and "two ". */
async function halfway() {
  const user = await world.deployment.user();
  const held = world.ollama.hold();
  const stream = await user.stream(QUESTION);
  const upstream = await held;
  upstream.send('one ', 'two ');
  const seen = await stream.read(3);
  return { user, stream, upstream, seen, ...seen[0].data };
}

describe('server-sent events', () => {
  test('tokens arrive while the model is still generating', async () => {
    const { stream, upstream, seen, turnId } = await halfway();
    expect(stream.response.headers.get('x-turn-id')).toBe(turnId);
    expect(seen).toMatchObject([{ event: 'intent', data: { type: 'general' } }, { data: { text: 'one ' } }, {}]);

    upstream.send('\n\nevent: done\ndata: 🌍');
    upstream.finish();
    const rest = await stream.read();
    expect(names(rest)).toEqual(['token', 'done']);
    expect(rest[1].data).toMatchObject({ turnId, reply: 'one two \n\nevent: done\ndata: 🌍' });
  });

  test('a reply that needs no model has the same events', async () => {
    const events = await (await (await world.deployment.user()).stream('hi')).read();
    expect(names(events)).toEqual(['intent', 'token', 'done']);
    expect(textOf(events)).toBe(events[2].data.reply);
  });

  test('a dropped stream resumes on another gateway with no token lost or repeated', async () => {
    const { user, stream, upstream, seen, turnId } = await halfway();
    stream.drop();
    upstream.send('three ', 'four ');

    const resumed = await world.deployment.client(user.token, 'replica').resume(turnId, seen.at(-1).id);
    const missed = await resumed.read(2);
    upstream.send('five');
    upstream.finish();
    const all = [...seen, ...missed, ...(await resumed.read())];
    expect(names(all)).toEqual(['intent', 'token', 'token', 'token', 'token', 'token', 'done']);
    expect(textOf(all)).toBe('one two three four five');

    for (const [index, { id }] of all.slice(0, -1).entries()) {
      expect(await (await user.resume(turnId, id)).read()).toEqual(all.slice(index + 1));
    }
    expect(await (await user.resume(turnId)).read()).toEqual(all);
  });

  test('a stream resumes from the store once the queue has forgotten it', async () => {
    const { user, stream, upstream, seen, turnId } = await halfway();
    upstream.send('three ', 'four');
    upstream.finish();
    await stream.read();
    await world.deployment.halt('SIGKILL');
    await world.deployment.redis?.process.stop();
    await world.deployment.redis?.revive();
    await world.deployment.launch();

    const rest = await (await user.resume(turnId, seen.at(-1).id)).read();
    expect(rest).toMatchObject([{ event: 'token', data: { text: 'three four' } }, { event: 'done' }]);
  });

  test('cancelling closes the upstream request and keeps what was said', async () => {
    const { user, stream, upstream, turnId, conversationId } = await halfway();
    const replica = world.deployment.client(user.token, 'replica');
    expect((await replica.send('DELETE', `/api/edgeai/turns/${turnId}`)).status).toBe(204);

    await upstream.closed;
    expect(upstream.response.writableEnded).toBe(false);
    expect(await stream.read()).toMatchObject([{ event: 'error', data: { code: 'cancelled' } }]);
    expect((await user.get(`/api/chat-history/${conversationId}`)).messages[1]).toMatchObject({
      content: 'one two ',
      status: 'cancelled',
    });
    expect((await user.send('DELETE', `/api/edgeai/turns/${turnId}`)).status).toBe(204);
  });

  test('cancelling closes a request that Ollama has not begun to answer', async () => {
    const user = await world.deployment.user();
    const held = world.ollama.hold();
    const stream = await user.stream(QUESTION);
    const upstream = await held;
    expect((await user.get('/api/edgeai/status')).pending).toBe(1);
    await user.send('DELETE', `/api/edgeai/turns/${stream.response.headers.get('x-turn-id')}`);
    await upstream.closed;
    expect(names(await stream.read())).toEqual(['intent', 'error']);
    expect((await user.settled()).pending).toBe(0);
  });

  test('deleting a conversation stops its running turn', async () => {
    const { user, stream, upstream, conversationId } = await halfway();
    await user.send('DELETE', `/api/chat-history/${conversationId}`);
    await upstream.closed;
    expect(names(await stream.read())).toEqual(['error']);
    expect((await user.get('/api/chat-history')).items).toEqual([]);
  });

  test('a model that stops in mid-answer ends the stream with a problem', async () => {
    const { stream, upstream } = await halfway();
    upstream.response.end();
    expect(await stream.read()).toMatchObject([{ event: 'error', data: { status: 502, code: 'model_failed' } }]);
  });

  test('a message that needs no model does not wait behind those that do', async () => {
    const { user, stream, upstream } = await halfway();
    expect((await user.say('hi')).intent.type).toBe('chitchat');
    upstream.finish();
    await stream.read();
  });

  test('a malformed Last-Event-ID is refused', async () => {
    const user = await world.deployment.user();
    const { turnId } = await user.say('hi');
    const { body } = await user.send('GET', `/api/edgeai/turns/${turnId}/events`, undefined, { 'last-event-id': 'x' });
    expect(body).toMatchObject({ status: 400, detail: expect.stringContaining('Last-Event-ID') });
  });
});

describe('WebSocket', () => {
  test.each([false, true])('carries the same events (token as a subprotocol: %s)', async (asBrowser) => {
    const user = await world.deployment.user();
    const { send, until, socket } = await openSocket(world.deployment.url(), user.token, asBrowser);
    expect(socket.protocol).toBe(asBrowser ? 'edgeai' : '');
    world.ollama.willAnswer('a', 'b');
    send({ message: QUESTION });
    const frames = await until('done', 'error');
    expect(frames.map(({ event, id, data }) => ({ event, id, data }))).toEqual(
      await (await user.resume(frames[0].turnId)).read(),
    );
    expect(textOf(frames)).toBe('ab');
    socket.close();
  });

  test('resumes and cancels a turn', async () => {
    const { user, stream, upstream, seen, turnId } = await halfway();
    stream.drop();
    const { send, until, socket } = await openSocket(world.deployment.url('replica'), user.token);
    send({ type: 'resume', turnId, lastEventId: seen[1].id, ref: 'r' });
    expect(await until('token')).toMatchObject([{ ref: 'r', turnId, data: { text: 'two ' } }]);
    send({ type: 'cancel', turnId });
    await upstream.closed;
    expect(await until('error')).toMatchObject([{ ref: 'r', data: { code: 'cancelled' } }]);
    socket.close();
  });

  test('answers a bad frame with a problem and stays open', async () => {
    const { send, until, socket } = await openSocket(world.deployment.url(), (await world.deployment.user()).token);
    send('{"message": ');
    expect(await until('error')).toMatchObject([{ data: { code: 'malformed_json' } }]);
    send({ message: '', ref: '1' });
    expect(await until('error')).toMatchObject([{ ref: '1', data: { detail: 'message: must not be empty' } }]);
    send({ message: 'hi', ref: '2' });
    expect(names(await until('done'))).toEqual(['accepted', 'intent', 'token', 'done']);
    socket.close();
  });

  test('refuses a bad token, and closes when its key is revoked or a frame is too large', async () => {
    const url = world.deployment.url();
    await expect(openSocket(url, 'nonsense')).rejects.toThrow('401');

    const user = await world.deployment.user();
    const { id, key } = await user.post('/api/keys', { name: 'socket' });
    const revoked = await openSocket(url, key);
    await user.send('DELETE', `/api/keys/${id}`);
    revoked.send({ message: 'hi' });
    expect(await revoked.closed).toBe(1008);

    const flooded = await openSocket(url, user.token);
    flooded.send('x'.repeat(1024 * 1024 + 1));
    expect(await flooded.closed).toBe(1009);
  });
});

describe('when a process ends in mid-answer', () => {
  test('SIGTERM lets the answer finish', async () => {
    const { user, stream, upstream, turnId } = await halfway();
    const socket = await openSocket(world.deployment.url(), user.token);
    socket.send({ type: 'resume', turnId });
    await socket.until('token');
    const before = world.deployment.logs.split('"stopping"').length;
    const halted = world.deployment.halt('SIGTERM');
    await eventually(() => expect(world.deployment.logs.split('"stopping"').length).toBeGreaterThan(before));
    upstream.send('three');
    upstream.finish();
    expect((await stream.read()).at(-1).data.reply).toBe('one two three');
    expect((await socket.until('done')).at(-1).data.reply).toBe('one two three');
    expect(await socket.closed).toBe(1001);
    expect(new Set(await halted)).toEqual(new Set([0]));
    await world.deployment.launch();
  });

  test('after SIGKILL the turn runs again, and a resuming client is told to reset', async () => {
    const { user, stream, seen, turnId } = await halfway();
    stream.drop();
    await world.deployment.halt('SIGKILL');
    world.ollama.willAnswer('A ', 'new ', 'answer');
    await world.deployment.launch();

    const rest = await (await user.resume(turnId, seen.at(-1).id)).read();
    expect(rest[0].event).toBe('reset');
    expect(textOf([...seen, ...rest])).toBe('A new answer');
    expect(rest.at(-1).data.reply).toBe('A new answer');
  });
});

test('a model that hangs is given up on at the deadline', async () => {
  await world.deployment.restart({ EDGEAI_TURN_TIMEOUT_SECONDS: '5' });
  const held = world.ollama.hold();
  const { body } = await (await world.deployment.user()).send('POST', '/api/edgeai/command', { message: QUESTION });
  expect(body).toMatchObject({ status: 504, code: 'deadline_exceeded' });
  await (
    await held
  ).closed;
});
