import { existsSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Deployment, edgeai } from '@edgeai/testing';

let deployment: Deployment;
let user, keyFile;
beforeAll(async () => {
  deployment = await Deployment.start({ ENCRYPTION_KEY: undefined }, false);
  keyFile = join(deployment.dataFolder, 'encryption.key');
  user = await deployment.user();
  await user.post('/api/journal', { text: 'A heron by the river.' });
});
afterAll(() => deployment?.remove());

async function rotate(settings = {}) {
  const command = edgeai(['rotate-key'], { ...deployment.environment, ...settings });
  return { code: await command.exited, output: command.output };
}

async function expectIntact() {
  await deployment.launch();
  expect((await user.get('/api/journal')).items).toMatchObject([{ text: 'A heron by the river.' }]);
  await deployment.halt('SIGTERM');
}

const keyFiles = () => readdirSync(deployment.dataFolder).filter((name) => name.startsWith('encryption'));

test('a generated key is rotated, twice over, while the server takes writes and new users', async () => {
  const keys = [readFileSync(keyFile, 'utf8')];
  const newcomers = [];
  const arrive = async () => {
    newcomers.push(await deployment.user());
    await newcomers.at(-1).post('/api/journal', { text: 'Arrived.' });
  };
  for (let round = 0; round < 2; round++) {
    let outcome;
    rotate().then((ended) => (outcome = ended));
    while (!outcome) await Promise.all([arrive(), sleep(50)]);
    expect(outcome).toEqual({ code: 0, output: expect.stringContaining('"switched":true') });
    keys.push(readFileSync(keyFile, 'utf8'));
    await arrive();
  }
  expect([new Set(keys).size, keyFiles()]).toEqual([3, ['encryption.key']]);
  await deployment.restart();
  for (const newcomer of newcomers) expect((await newcomer.get('/api/journal')).items).toHaveLength(1);
});

test('a generated key is replaced by another, also when the command dies before it has renamed the file', async () => {
  await deployment.halt('SIGTERM');
  const oldKey = readFileSync(keyFile, 'utf8');
  expect(await rotate()).toEqual({ code: 0, output: expect.stringMatching(/"switched":true.*Back it up/s) });
  const newKey = readFileSync(keyFile, 'utf8');
  expect(newKey).not.toBe(oldKey);
  expect([keyFiles(), statSync(keyFile).mode & 0o777]).toEqual([['encryption.key'], 0o600]);

  renameSync(keyFile, `${keyFile}.next`);
  writeFileSync(keyFile, oldKey);
  await expectIntact();
  expect(await rotate()).toEqual({ code: 0, output: expect.stringContaining('"switched":false') });
  expect([keyFiles(), readFileSync(keyFile, 'utf8')]).toEqual([['encryption.key'], newKey]);
});

test('a command that died before it used its new key is finished by the next', async () => {
  writeFileSync(`${keyFile}.next`, 'n'.repeat(43));
  expect(await rotate()).toEqual({ code: 0, output: expect.stringContaining('"switched":true') });
  expect(readFileSync(keyFile, 'utf8')).toBe('n'.repeat(43));
});

test('a generated key gives way to one in a setting, and is refused afterwards', async () => {
  const ENCRYPTION_KEY = 's'.repeat(32);
  expect((await rotate({ ENCRYPTION_KEY, ENCRYPTION_KEY_PREVIOUS: readFileSync(keyFile, 'utf8') })).code).toBe(0);
  await expect(deployment.launch()).rejects.toThrow('ENCRYPTION_KEY is not the key');
  deployment.environment.ENCRYPTION_KEY = ENCRYPTION_KEY;
  await expectIntact();
});

test('a folder without data, and a previous key without a new one, are named', async () => {
  const EDGEAI_DATA_DIR = join(deployment.folder.path, 'elsewhere');
  expect(await rotate({ EDGEAI_DATA_DIR })).toEqual({
    code: 1,
    output: expect.stringContaining('There is no data in'),
  });
  expect(existsSync(EDGEAI_DATA_DIR)).toBe(false);
  const { output } = await rotate({ ENCRYPTION_KEY: undefined, ENCRYPTION_KEY_PREVIOUS: 'p'.repeat(32) });
  expect(output).toContain('ENCRYPTION_KEY_PREVIOUS needs the new key in ENCRYPTION_KEY');
});
