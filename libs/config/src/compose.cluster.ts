import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { located, scratchFolder } from '@edgeai/testing';
import { loadSettings, settingNames } from './index';

const SECRETS = ['JWT_SECRET', 'ENCRYPTION_KEY', 'REDIS_PASSWORD', 'MONGODB_PASSWORD', 'QDRANT_API_KEY'];
const secrets = Object.fromEntries(SECRETS.map((name, index) => [name, `${index}abcdef`.repeat(9)]));
const OURS = ['gateway', 'intent-router', 'inference', 'rag', 'knowledge-cron'];
const [CPU, GPU] = [['compose.yaml'], ['compose.yaml', 'compose.gpu.yaml']];
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const folder = scratchFolder();
afterAll(folder.remove);

/** On a copy, so that a developer's own .env is not read. It needs no engine, and is pointed at none. */
function config(files, dotEnv) {
  for (const file of files) cpSync(join('docker', file), join(folder.path, file));
  const lines = Object.entries(dotEnv).map(([name, value]) => `${name}=${value}\n`);
  writeFileSync(join(folder.path, '.env'), lines.join(''));
  const parameters = [...files.flatMap((file) => ['--file', file]), 'config', '--format', 'json'];
  const env = { HOME: folder.path, DOCKER_HOST: `unix://${folder.path}/no-engine` };
  return spawnSync(located('docker-compose'), parameters, { cwd: folder.path, env, encoding: 'utf8' });
}

function servicesOf(files, settings = {}) {
  const { status, stdout, stderr } = config(files, { ...secrets, ...settings });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout).services;
}

describe.each([
  ['CPU', CPU, 1],
  ['GPU', GPU, 4],
])('on a %s', (_name, files, slots) => {
  let services;
  beforeAll(() => void (services = servicesOf(files)));

  test('each service gets valid settings, with the credentials that its backends demand', () => {
    const { redis, mongodb, qdrant } = services;
    for (const name of OURS) {
      const { environment, image } = services[name];
      const unknown = Object.keys(environment).filter((key) => ![...settingNames, ...SECRETS].includes(key));
      expect({ name, image, unknown }).toEqual({ name, image: `edgeai:${version}`, unknown: [] });
      const settings = loadSettings({ separateService: true }, environment);
      expect(new URL(settings.REDIS_URL)).toMatchObject({ hostname: 'redis', password: secrets.REDIS_PASSWORD });
      expect(new URL(settings.MONGODB_URI)).toMatchObject({
        hostname: 'mongodb',
        username: mongodb.environment.MONGO_INITDB_ROOT_USERNAME,
        password: mongodb.environment.MONGO_INITDB_ROOT_PASSWORD,
      });
      expect(settings.QDRANT_API_KEY).toBe(qdrant.environment.QDRANT__SERVICE__API_KEY);
      expect(settings.EDGEAI_MODEL).toBe(services['ollama-pull'].environment.MODEL);
    }
    expect(redis.command.join(' ')).toContain(`noeviction --requirepass ${secrets.REDIS_PASSWORD}`);
  });

  test('the pool is told as many slots as Ollama has', () => {
    const { EDGEAI_NODE_SLOTS } = loadSettings({}, services.inference.environment);
    expect([EDGEAI_NODE_SLOTS, services.ollama.environment.OLLAMA_NUM_PARALLEL]).toEqual([slots, String(slots)]);
    expect(services.ollama.deploy?.resources.reservations.devices[0].driver).toBe(files === GPU ? 'nvidia' : undefined);
  });

  test('only the gateway is published, on loopback, and every image is pinned', () => {
    const published = Object.entries(services).flatMap(([name, { ports = [] }]) =>
      ports.map((port) => ({ name, ...port })),
    );
    expect(published).toMatchObject([{ name: 'gateway', host_ip: '127.0.0.1', published: '8080', target: 8080 }]);
    expect(loadSettings({}, services.gateway.environment).EDGEAI_METRICS_PORT).toBe(9464);
    for (const { image } of Object.values(services)) expect(image).toMatch(/:v?\d+\.\d+\.\d+/);
  });
});

test.each(SECRETS)('without %s nothing starts, and the message says what to do', (name) => {
  const { status, stderr } = config(CPU, { ...secrets, [name]: '' });
  expect(status).not.toBe(0);
  expect(stderr).toMatch(new RegExp(`${name} is missing a value: put it in docker/.env`));
});

test('any setting in .env reaches every service', () => {
  const given = { EDGEAI_ENCRYPTION: 'selective', ENCRYPTION_KEY_PREVIOUS: 'p'.repeat(32), EDGEAI_MODEL: 'qwen3:4b' };
  const services = servicesOf(CPU, given);
  for (const name of OURS) expect(loadSettings({}, services[name].environment)).toMatchObject(given);
  expect(services['ollama-pull'].environment.MODEL).toBe('qwen3:4b');
});
