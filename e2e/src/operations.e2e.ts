import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { edgeai, eventually, isCluster, JWT_SECRET } from '@edgeai/testing';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel();

test('every service answers its probes, and a worker nothing else', async () => {
  for (const role of ['gateway', 'intent-router', 'inference']) {
    const probe = world.deployment.client(undefined, role);
    expect(await probe.get('/healthz')).toEqual({ status: 'ok' });
    expect(await probe.get('/readyz')).toEqual({ status: 'ok', store: 'ok', queue: 'ok' });
    expect((await probe.send('GET', '/api/me')).status).toBe(isCluster && role !== 'gateway' ? 404 : 401);
  }
});

test('one request id follows a message through the logs of every service', async () => {
  const user = await world.deployment.user();
  world.ollama.willAnswer('Scattering.');
  const headers = { 'x-request-id': 'trace-me' };
  const answer = await user.send('POST', '/api/edgeai/command', { message: 'Why is the sky blue?' }, headers);
  expect(answer.headers.get('x-request-id')).toBe('trace-me');
  await eventually(() => {
    const lines = world.deployment.logs.split('\n').filter((line) => line.includes('"requestId":"trace-me"'));
    const steps = lines.map((line) => JSON.parse(line)).map(({ route, job }) => route ?? job);
    expect(steps.sort()).toEqual(['/api/edgeai/command', 'model.chat', 'turn.run']);
  });
});

test('the OpenAPI document describes bodies and problems, and every reference in it resolves', async () => {
  const document = await world.deployment.client(undefined).get('/openapi.json');
  const { schemas } = document.components;
  const referenced = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]+)"/g)].map(([, target]) => target);
  expect(referenced.filter((target) => !(target.replace('#/components/schemas/', '') in schemas))).toEqual([]);
  expect(schemas.Command.properties.message.maxLength).toBe(32_000);
  expect(schemas.Problem.properties.code.enum).toContain('model_unavailable');
  expect(Object.keys(document.paths['/api/edgeai/command'].post.responses)).toEqual(['200', 'default']);
  expect(document.paths['/api/events'].get.parameters.map(({ name }) => name)).toEqual([
    'limit',
    'cursor',
    'from',
    'to',
  ]);
});

test('the docs page loads only what the gateway serves', async () => {
  const visitor = world.deployment.client(undefined);
  const { body, headers } = await visitor.send('GET', '/docs');
  expect(headers.get('content-security-policy')).toContain("default-src 'self'");
  const assets = [...body.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, address]) => address);
  expect(assets).toHaveLength(3);
  for (const asset of assets) expect((await visitor.send('GET', `/${asset}`)).status).toBe(200);
});

test('a client that offers HTTP/2 is served over HTTP/1.1', async () => {
  const { token } = await world.deployment.user();
  const headers = {
    connection: 'Upgrade',
    upgrade: 'h2c',
    authorization: `Bearer ${token}`,
    'content-type': 'application/json',
  };
  const sent = request(`${world.deployment.url()}/api/edgeai/command`, { method: 'POST', headers }).end(
    '{"message":"hi"}',
  );
  const [response] = await once(sent, 'response');
  expect(await json(response)).toMatchObject({ intent: { type: 'chitchat' } });
});

test('no origin is allowed unless one is configured', async () => {
  const answer = await (
    await world.deployment.user()
  ).send('GET', '/api/me', undefined, { origin: 'https://app.example' });
  expect(answer.headers.get('access-control-allow-origin')).toBeNull();
});

describe('edgeai smoke', () => {
  async function smoke(parameters, secret = JWT_SECRET) {
    const command = edgeai(['smoke', '--url', world.deployment.url(), ...parameters], { JWT_SECRET: secret });
    return [await command.exited, command.output];
  }

  async function leftBehind() {
    return (await (await world.deployment.user({ sub: 'edgeai:smoke' })).get('/api/chat-history')).items;
  }

  test('passes on right answers, and leaves no conversation', async () => {
    world.ollama.willAnswer('Scattering.');
    expect(await smoke(['--model'])).toEqual([0, expect.stringMatching(/^ok .*\nok .*Scattering/)]);
    expect(await leftBehind()).toEqual([]);
  });

  test('fails on a model that fails, and on another secret', async () => {
    world.ollama.willRefuse(500, 'out of memory');
    expect(await smoke(['--model'])).toEqual([1, expect.stringMatching(/^ok .*\nedgeai: .*out of memory/)]);
    expect(await leftBehind()).toEqual([]);
    expect(await smoke([], 'x'.repeat(32))).toEqual([1, expect.stringContaining('token')]);
  });
});
