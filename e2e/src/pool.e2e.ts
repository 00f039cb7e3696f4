import { createHash, randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Deployment, edgeai, eventually, FakeOllama, textOf } from '@edgeai/testing';
import { clientFor, messages, model } from './openai-client';

const QUESTION = 'Why is the sky blue?';
const BACKLOG = 2;
let deployment, nodes, admin, user, arrived, calls;

async function startNode(port = 0) {
  const node = await FakeOllama.start(port);
  node.alwaysAnswer((answer) => arrived.push({ ...answer, node }));
  return node;
}
const next = () => eventually(() => (expect(arrived.length).toBeGreaterThan(calls), arrived[calls++]));
async function answer(text) {
  const held = await next();
  held.send(text);
  held.finish();
  return held.node;
}
const demand = (counts) => eventually(async () => expect(await admin.get('/api/admin/demand')).toMatchObject(counts));
async function command(...parameters) {
  const run = edgeai([...parameters, '--url', deployment.url(), '--token', admin.token], {});
  return { code: await run.exited, output: run.output };
}

beforeAll(async () => {
  nodes = [await startNode(), await startNode()];
  deployment = await Deployment.start({
    EDGEAI_MODE: 'ollama',
    EDGEAI_POOLS: `cpu=${nodes.map(({ url }) => url).join()}`,
    EDGEAI_BACKLOG: String(BACKLOG),
    EDGEAI_ALLOWED_MODELS: 'extra:1b,own:1b',
  });
  admin = await deployment.user({ role: 'admin' });
});
beforeEach(async () => {
  [arrived, calls, user] = [[], 0, await deployment.user()];
  await demand({ total: 0 });
});
afterAll(() => Promise.all([deployment?.remove(), ...nodes.map((node) => node.stop())]));

test('a conversation stays on its node, and so does a chat through /v1', async () => {
  for (const node of nodes) node.loaded = [model];
  const [{ conversationId }, home] = await Promise.all([user.say(QUESTION), answer('Scattering.')]);
  expect((await Promise.all([user.say('Why is grass green?', { conversationId }), answer('Leaves.')]))[1]).toBe(home);

  const complete = (more) => user.post('/v1/chat/completions', { model, messages: [...messages, ...more] });
  const [, first] = await Promise.all([complete([]), answer('a')]);
  const followUp = [
    { role: 'assistant', content: 'a' },
    { role: 'user', content: 'And?' },
  ];
  expect((await Promise.all([complete(followUp), answer('b')]))[1]).toBe(first);
});

describe('when a node fails in mid-answer', () => {
  test('the native stream resets, and keeps what was said before a tool ran', async () => {
    const stream = await user.stream('Explain how many seconds pass in 17 * 23 minutes, and why.');
    const round = await next();
    round.send('Let me see.');
    round.call({ name: 'calculator', arguments: { expression: '17 * 23' } });
    round.finish();
    const failing = await next();
    failing.send('False start');
    failing.response.end();
    await answer('It is 391.');

    const events = await stream.read();
    const restart = events.slice(events.findIndex(({ event }) => event === 'reset'));
    expect(restart.map(({ event }) => event).join()).toBe('reset,intent,token,tool,tool,token,token,done');
    expect([textOf(events), events.at(-1).data.reply]).toEqual(Array(2).fill('Let me see.\n\nIt is 391.'));
  });

  test.each([model, 'edgeai'])('a /v1 stream from %s ends in an error', async (name) => {
    const body = { model: name, messages: [{ role: 'user', content: QUESTION }], stream: true };
    const opening = clientFor(deployment, user.token).chat.completions.create(body);
    const failing = await next();
    failing.send('False start');
    const stream = await opening;
    failing.response.end();
    const read = async () => {
      for await (const chunk of stream) expect(chunk.choices[0].finish_reason).toBeNull();
    };
    await expect(read()).rejects.toMatchObject({ code: 'model_failed' });
  });

  test.each([model, 'edgeai'])('a /v1 call to %s that is not streamed starts over', async (name) => {
    const completion = user.post('/v1/chat/completions', {
      model: name,
      messages: [{ role: 'user', content: QUESTION }],
    });
    const failing = await next();
    failing.send('False start');
    failing.response.end();
    await answer('Scattering.');
    expect((await completion).choices[0].message.content).toBe('Scattering.');
  });
});

test('at zero nodes work waits and counts as demand, and past the backlog it gets a 429', async () => {
  await Promise.all(nodes.map((node) => node.stop()));
  const waiting = [user.say(QUESTION), admin.say(QUESTION)];
  await demand({ interactive: BACKLOG, background: 0, foreground: BACKLOG });
  for (const [path, body] of [
    ['/api/edgeai/command', { message: QUESTION }],
    ['/v1/chat/completions', { model, messages }],
    ['/v1/chat/completions', { model: 'edgeai', messages: [{ role: 'user', content: QUESTION }], stream: true }],
  ]) {
    const { status, headers } = await user.send('POST', path, body);
    expect([status, headers.get('retry-after')]).toEqual([429, '5']);
  }
  expect((await (await user.stream(QUESTION)).read()).at(-1).data).toMatchObject({ status: 429, retryAfter: 5 });

  nodes = await Promise.all(nodes.map(({ url }) => startNode(Number(new URL(url).port))));
  for (let call = 0; call < BACKLOG; call++) await answer('Scattering.');
  expect(await Promise.all(waiting)).toMatchObject(Array(BACKLOG).fill({ reply: 'Scattering.' }));
});

describe('an operator', () => {
  test('needs the admin role on every route', async () => {
    const { paths } = await user.get('/openapi.json');
    const routes = Object.entries(paths).filter(([path]) => path.startsWith('/api/admin/'));
    const statuses = routes.map(
      async ([path, methods]) => (await user.send(Object.keys(methods)[0].toUpperCase(), path)).status,
    );
    expect(await Promise.all(statuses)).toEqual(Array(12).fill(403));
  });

  test('lists nodes and queues', async () => {
    expect((await command('pool', 'nodes')).output).toMatch(new RegExp(`${nodes[1].url} +cpu +up +0/1 +${model}`));
    expect((await command('pool', 'queues')).output).toMatch(/inference-batch +0 +0 +0 +0/);
    expect(await admin.post('/api/admin/dead-letters/retry', {})).toEqual({ retried: 0 });
    expect((await admin.send('POST', '/api/admin/dead-letters/retry', { id: 'none' })).status).toBe(404);
    expect((await admin.send('GET', '/api/admin/dead-letters?queue=none')).status).toBe(400);
  });

  test('pulls with progress, warms, unloads and removes a model on all nodes', async () => {
    const extra = { model: 'extra:1b' };
    const having = (list) => nodes.filter((node) => node[list].includes(extra.model)).length;
    const events = await (
      await admin.openStream('POST', '/api/admin/models/pull', extra, { accept: 'text/event-stream' })
    ).read();
    for (const { url } of nodes)
      expect(events.map(({ data }) => data)).toContainEqual({ node: url, completedBytes: 500, totalBytes: 1000 });
    expect(having('installed')).toBe(2);
    await admin.post('/api/admin/models/warm', extra);
    expect(having('loaded')).toBe(2);
    await admin.post('/api/admin/models/unload', extra);
    expect(having('loaded')).toBe(0);
    await admin.post('/api/admin/models/remove', extra);
    expect(having('installed')).toBe(0);
    expect(await command('model', 'warm', extra.model)).toEqual({
      code: 1,
      output: expect.stringContaining('does not have'),
    });
  });

  test.each([
    ['pull', { model: 'other:1b' }],
    ['pull', { model: 'big:120b-cloud' }],
    ['register', { model: 'own:1b', file: '/models/own.gguf' }],
    ['register', { model: 'own:1b', from: './own.gguf' }],
    ['register', { model: 'own:1b' }],
  ])('cannot %s %j', async (action, body) => {
    expect((await admin.send('POST', `/api/admin/models/${action}`, body)).status).toBe(400);
  });

  test('registers a GGUF file with a template and an adapter, which are streamed to all nodes', async () => {
    const gguf = (bytes) => Buffer.concat([Buffer.from('GGUF'), randomBytes(bytes)]);
    const digestOf = (content) => `sha256:${createHash('sha256').update(content).digest('hex')}`;
    const files = { file: gguf(3_000_000), adapter: gguf(100), template: '{{ .Prompt }}' };
    const options = Object.entries(files).flatMap(([name, content]) => {
      writeFileSync(join(deployment.folder.path, name), content);
      return [`--${name}`, join(deployment.folder.path, name)];
    });
    expect(await command('model', 'register', 'own:1b', ...options)).toMatchObject({ code: 0 });
    const [file, adapter] = [digestOf(files.file), digestOf(files.adapter)];
    for (const { blobs, requests } of nodes) {
      expect([...blobs]).toEqual([file, adapter]);
      const created = {
        model: 'own:1b',
        template: files.template,
        files: { 'model.gguf': file },
        adapters: { 'adapter.gguf': adapter },
      };
      expect(requests.find(({ path }) => path === '/api/create').body).toMatchObject(created);
    }

    const raw = { 'content-type': 'application/octet-stream' };
    const upload = async (content, headers = raw) =>
      (await admin.send('POST', `/api/admin/blobs?digest=${digestOf('x')}`, content, headers)).status;
    expect([await upload(gguf(9)), await upload('x'), await upload(''), await upload({}, {})]).toEqual([
      400, 422, 422, 415,
    ]);
    expect((await admin.send('POST', '/api/journal', 'x', raw)).status).toBe(415);
    const unfounded = await admin.post('/api/admin/models/register', { model: 'own:1b', from: 'absent:1b', adapter });
    expect(unfounded.nodes).toMatchObject(Array(2).fill({ status: 'failed' }));
  });
});
