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
