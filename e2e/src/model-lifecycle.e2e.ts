import { Deployment, eventually, FakeOllama } from '@edgeai/testing';

let deployment: Deployment;
let ollama: FakeOllama;
const question = { message: 'Why is the sky blue?' };
const paths = () => ollama.requests.map(({ path }) => path);

beforeAll(async () => {
  ollama = await FakeOllama.start();
  ollama.installed = [];
  ollama.authorization = `Basic ${Buffer.from('edge:pa:ss').toString('base64')}`;
  deployment = await Deployment.start({ EDGEAI_MODE: 'auto', OLLAMA_URL: ollama.url, OLLAMA_AUTH: 'edge:pa:ss' });
});
afterAll(async () => {
  await deployment?.remove();
  await ollama.stop();
});

test('with no model, what needs none works, the rest says how to get one, and nothing is downloaded', async () => {
  const user = await deployment.user();
  expect(await user.get('/api/edgeai/status')).toMatchObject({
    model: { name: 'llama3.2:3b', state: 'missing' },
    pending: 0,
  });
  await user.say('add connection Maya Chen');
  expect((await user.say('Who should I reconnect with?')).reply).toContain('Maya Chen');

  const problem = { status: 503, code: 'model_unavailable', detail: expect.stringContaining('/api/edgeai/start') };
  expect((await user.send('POST', '/api/edgeai/command', question)).body).toMatchObject(problem);
  expect((await (await user.stream(question.message)).read()).at(-1)).toMatchObject({ event: 'error', data: problem });
  expect((await user.send('GET', '/readyz')).status).toBe(200);
  expect(new Set(paths())).toEqual(new Set(['/api/tags']));
});

test('start downloads with progress and outlives its caller; stop unloads; a question loads again', async () => {
  const admin = await deployment.user({ role: 'admin' });
  const state = async () => (await admin.get('/api/edgeai/status')).model;
  let finishPull;
  ollama.pullGate = new Promise((resolve) => (finishPull = resolve));
  const watch = () => admin.openStream('POST', '/api/edgeai/start', undefined, { accept: 'text/event-stream' });

  const first = await watch();
  const halfway = { state: 'downloading', progress: { completedBytes: 500, totalBytes: 1000 } };
  await eventually(async () => expect(await state()).toMatchObject(halfway));
  first.drop();
  expect((await admin.send('POST', '/api/edgeai/command', question)).body.detail).toContain('being downloaded');

  const second = await watch();
  expect(await second.read(1)).toMatchObject([{ event: 'progress', data: halfway }]);
  finishPull();
  expect((await second.read()).at(-1)).toMatchObject({ event: 'done', data: { model: { state: 'ready' } } });
  expect((await admin.post('/api/edgeai/start')).model.state).toBe('ready');
  expect(paths().filter((path) => path === '/api/pull')).toHaveLength(1);

  expect((await admin.post('/api/edgeai/stop')).model.state).toBe('unloaded');
  await deployment.restart();
  expect((await state()).state).toBe('unloaded');
  ollama.willAnswer('Scattering.');
  expect((await admin.say(question.message)).reply).toBe('Scattering.');
  expect((await state()).state).toBe('ready');
});

test('when Ollama goes away, the answer says where it was looked for', async () => {
  await ollama.stop();
  const { body } = await (await deployment.user()).send('POST', '/api/edgeai/command', question);
  expect(body).toMatchObject({ status: 503, code: 'model_unavailable', detail: expect.stringContaining(ollama.url) });
});
