import { eventually, textOf } from '@edgeai/testing';
import { Redis } from 'ioredis';
import { withFakeModel } from './with-fake-model';

// How soon the 503 comes is measured by `npm run bench:outages`. Here it has to come at all, while the backend is still down.
const world = withFakeModel({ EDGEAI_BACKEND_TIMEOUT_MS: undefined });
beforeAll(() => world.deployment.launch('replica'));
const QUESTION = 'Why is the sky blue?';

const faults = {
  killed: { cause: (server) => server.process.stop('SIGKILL'), mend: (server) => server.revive() },
  frozen: { cause: (server) => server.process.signal('SIGSTOP'), mend: (server) => server.process.signal('SIGCONT') },
};

async function recovered(user) {
  for (const role of ['gateway', 'replica', 'intent-router', 'inference']) {
    await eventually(() => world.deployment.client(undefined, role).get('/readyz'));
  }
  await eventually(() => user.say('hi'));
}

async function generating() {
  const user = await world.deployment.user();
  await recovered(user);
  const held = world.ollama.hold();
  const stream = await user.stream(QUESTION);
  const upstream = await held;
  upstream.send('one ');
  return { user, stream, upstream, seen: await stream.read(2) };
}

describe.each(['redis', 'mongodb'])('with %s', (backend) => {
  test.each(Object.keys(faults))('%s, the gateway answers 503 and then recovers by itself', async (fault) => {
    const user = await world.deployment.user();
    await recovered(user);
    const { id } = await user.post('/api/journal', { text: 'Written just before' });
    await faults[fault].cause(world.deployment[backend]);

    const answers = await Promise.all([
      user.send('POST', '/api/edgeai/command', { message: 'hi' }),
      user.send('POST', '/api/edgeai/stream', { message: 'hi' }),
      user.send('GET', '/api/connections'),
      user.send('GET', '/api/edgeai/status'),
    ]);
    const probes = [await user.send('GET', '/readyz'), await user.send('GET', '/healthz')];
    await faults[fault].mend(world.deployment[backend]);

    for (const { body } of answers) expect(body).toMatchObject({ status: 503, code: 'backend_unavailable' });
    expect(probes).toMatchObject([
      { status: 503, body: { [backend === 'redis' ? 'queue' : 'store']: 'unavailable' } },
      { status: 200 },
    ]);
    await recovered(user);
    expect((await user.get(`/api/journal/${id}`)).text).toBe('Written just before');
  });
});

test('an accepted message is carried out once after Redis is emptied', async () => {
  const user = await world.deployment.user();
  await world.deployment.halt('SIGKILL', 'intent-router');
  const stream = await user.stream('add connection Maya Chen');
  const redis = new Redis(world.deployment.redis.url);
  await redis.flushall();
  redis.disconnect();
  await world.deployment.launch();

  expect((await stream.read()).at(-1).data.action.status).toBe('done');
  expect((await user.get('/api/connections')).items).toHaveLength(1);
});

test.each(['inference', 'intent-router'])(
  'an open stream resets and finishes when the %s worker is killed',
  async (role) => {
    const { stream, upstream, seen } = await generating();
    await world.deployment.halt('SIGKILL', role);
    world.ollama.willAnswer('A new ', 'answer');
    upstream.send('two ');
    await upstream.closed;
    await world.deployment.launch();

    const events = [...seen, ...(await stream.read())];
    expect(events.at(-1).data.reply).toBe('A new answer');
    expect(textOf(events)).toBe('A new answer');
  },
);

test('an open stream outlives the loss of Redis', async () => {
  const { stream, upstream, seen } = await generating();
  await world.deployment.redis.process.stop();
  upstream.send('two ');
  await upstream.closed;
  world.ollama.willAnswer('A new ', 'answer');
  await world.deployment.redis.revive();

  const events = [...seen, ...(await stream.read())];
  expect(events.at(-1).data.reply).toBe('A new answer');
  expect(textOf(events)).toBe('A new answer');
});

test('a message that was refused because Redis was down is not carried out later', async () => {
  await world.deployment.restart({ EDGEAI_RATE_LIMIT: '0' });
  const user = await world.deployment.user();
  await world.deployment.redis.process.stop();
  const send = () =>
    user.send('POST', '/api/edgeai/command', { message: 'add contact Ida' }, { 'idempotency-key': 'k' });
  expect((await send()).status).toBe(503);
  await world.deployment.redis.revive();
  await recovered(user);

  await user.settled();
  expect((await user.get('/api/connections')).items).toEqual([]);
  expect((await send()).body.action.status).toBe('done');
});

test('with no inference worker the status says so, and what needs no model still works', async () => {
  const user = await world.deployment.user();
  await world.deployment.halt('SIGTERM', 'inference');
  expect((await user.get('/api/edgeai/status')).model).toMatchObject({
    state: 'unavailable',
    detail: expect.stringContaining('worker'),
  });
  expect((await user.say('add connection Maya Chen')).action.status).toBe('done');
});

test('a turn that outlasts the drain of its router is finished by the next', async () => {
  await world.deployment.restart({ EDGEAI_DRAIN_SECONDS: '1' });
  const { stream } = await generating();
  const again = world.ollama.hold();
  expect(await world.deployment.halt('SIGTERM', 'intent-router')).toEqual([0]);
  await world.deployment.launch();
  const upstream = await again;
  upstream.send('two');
  upstream.finish();
  expect((await stream.read()).at(-1)).toMatchObject({ event: 'done', data: { reply: 'two' } });
});

// Last, as it leaves nothing running.
test('SIGTERM ends every service although both backends died during a turn', async () => {
  await world.deployment.restart({ EDGEAI_DRAIN_SECONDS: '1' });
  const { upstream } = await generating();
  await Promise.all([world.deployment.redis, world.deployment.mongodb].map(faults.killed.cause));
  upstream.finish();
  const codes = await world.deployment.halt('SIGTERM');
  expect(codes.map((code) => [0, 1].includes(code))).toEqual([true, true, true, true, true]);
});
