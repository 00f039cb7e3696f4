import { readdirSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { ApiClient, edgeai, freePort, listenOnLoopback, scratchFolder, startEdgeai } from '@edgeai/testing';

let folder;
let environment;
let server;
beforeEach(() => {
  folder = scratchFolder();
  environment = { EDGEAI_DATA_DIR: join(folder.path, 'data') };
});
afterEach(async () => {
  await server?.process.stop();
  folder.remove();
});

async function failure(parameters, settings = {}) {
  const command = edgeai(parameters, { ...environment, ...settings });
  expect(await command.exited).toBe(1);
  return command.output;
}

test('a first start needs no settings, and prints a request that works and a token that outlives a restart', async () => {
  server = await startEdgeai(['serve'], environment);
  const [, token, address, body] = await server.process.printed(/TOKEN=(\S+)\s+curl (\S+) .* -d '(.*)'/);
  const { pathname } = new URL(address);
  const owner = new ApiClient(() => server.url, token);
  expect((await owner.post(pathname, body)).action.status).toBe('done');

  for (const name of readdirSync(environment.EDGEAI_DATA_DIR)) {
    expect([name, statSync(join(environment.EDGEAI_DATA_DIR, name)).mode & 0o777]).toEqual([name, 0o600]);
  }
  expect(await server.process.stop('SIGINT')).toBe(0);
  server = await startEdgeai(['serve', '--no-token'], environment);
  expect((await owner.get('/api/connections')).items).toHaveLength(1);
  expect(server.process.output).not.toMatch(/eyJ/);
});

test('data whose key file is gone is not given a new key', async () => {
  server = await startEdgeai(['serve'], environment);
  await server.process.stop('SIGTERM');
  rmSync(join(environment.EDGEAI_DATA_DIR, 'encryption.key'));
  expect(await failure(['serve'])).toContain('holds encrypted data but no key');
  expect(readdirSync(environment.EDGEAI_DATA_DIR)).not.toContain('encryption.key');
});

test('a second process on the same data folder is refused', async () => {
  server = await startEdgeai(['serve'], environment);
  expect(await failure(['serve'])).toContain('Another EdgeAI process is using');
});

test('one service on its own names all the settings it lacks', async () => {
  expect(await failure(['serve', 'gateway'])).toMatch(/REDIS_URL.*MONGODB_URI.*JWT_SECRET.*ENCRYPTION_KEY/s);
});

test('a port in use, an unknown service and a bad option are each named', async () => {
  const squatter = createServer();
  const PORT = String(await listenOnLoopback(squatter));
  expect(await failure(['serve'], { PORT })).toContain(`Cannot listen on 127.0.0.1:${PORT}`);
  squatter.close();
  expect(await failure(['serve', 'mailer'])).toContain('gateway, intent-router, rag, inference');
  expect(await failure(['token', '--user', 'a', '--days', 'many'])).toContain('days: must be a number');
});

test.each([
  ['REDIS_URL', 'redis', 'Redis'],
  ['MONGODB_URI', 'mongodb', 'MongoDB'],
])('a backend at %s that never comes up is named, without its password', async (setting, scheme, name) => {
  const output = await failure(['serve'], {
    [setting]: `${scheme}://user:hunter2@127.0.0.1:${await freePort()}`,
    JWT_SECRET: 's'.repeat(32),
    ENCRYPTION_KEY: 'k'.repeat(32),
    EDGEAI_STARTUP_WAIT_SECONDS: '1',
  });
  expect(output).toContain(`edgeai: ${name} is not answering`);
  expect(output).not.toContain('hunter2');
});

test('migrate makes a store, runs again without harm, and refuses another key', async () => {
  const migrate = () => edgeai(['migrate'], { ...environment, ENCRYPTION_KEY: 'k'.repeat(32) });
  expect(await migrate().exited).toBe(0);
  expect(await failure(['migrate'], { ENCRYPTION_KEY: 'x'.repeat(32) })).toContain('ENCRYPTION_KEY');
  const again = migrate();
  expect([await again.exited, again.output]).toEqual([0, expect.stringContaining('up to date')]);
});

test('a metrics port takes the metrics and the demand off the public one, and is named when it is in use', async () => {
  const EDGEAI_METRICS_PORT = String(await freePort());
  server = await startEdgeai(['serve'], { ...environment, EDGEAI_METRICS_PORT });
  const statuses = (url) =>
    Promise.all(['/metrics', '/demand', '/readyz'].map(async (path) => (await fetch(url + path)).status));
  expect(await statuses(server.url)).toEqual([404, 404, 200]);
  expect(await statuses(`http://127.0.0.1:${EDGEAI_METRICS_PORT}`)).toEqual([200, 200, 404]);

  const second = { EDGEAI_METRICS_PORT, EDGEAI_DATA_DIR: join(folder.path, 'second') };
  expect(await failure(['serve'], second)).toContain('choose another EDGEAI_METRICS_PORT');
});

test('during the shutdown delay it is not ready, still answers, and keeps no connection alive', async () => {
  server = await startEdgeai(['serve'], { ...environment, EDGEAI_SHUTDOWN_DELAY_SECONDS: '3600' });
  const [, token] = await server.process.printed(/TOKEN=(\S+)\s/);
  const owner = new ApiClient(() => server.url, token);
  expect((await owner.send('GET', '/readyz')).headers.get('connection')).toBe('keep-alive');
  server.process.signal('SIGTERM');
  await server.process.printed(/"msg":"stopping"/);
  expect(await owner.send('GET', '/readyz')).toMatchObject({ status: 503, body: { status: 'stopping' } });
  expect(await owner.get('/healthz')).toEqual({ status: 'ok' });
  const { response, read } = await owner.stream('hello');
  expect([response.headers.get('connection'), (await read()).at(-1).event]).toEqual(['close', 'done']);
});

test('a signal ends the wait for a backend', async () => {
  const waiting = edgeai(['serve'], {
    ...environment,
    REDIS_URL: `redis://127.0.0.1:${await freePort()}`,
    JWT_SECRET: 's'.repeat(32),
    ENCRYPTION_KEY: 'k'.repeat(32),
    EDGEAI_STARTUP_WAIT_SECONDS: '3600',
  });
  await waiting.printed(/waiting for a backend/);
  expect(await waiting.stop('SIGTERM')).toBe(0);
});

test('the tracing SDK is loaded only when there is a collector', async () => {
  const loadsSdk = async (settings) => {
    server = await startEdgeai(['serve'], { ...environment, ...settings, NODE_DEBUG: 'esm' });
    await server.process.stop();
    return server.process.output.includes('/otlp-tracer-');
  };
  expect(await loadsSdk({})).toBe(false);
  expect(await loadsSdk({ OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${await freePort()}` })).toBe(true);
});
