import { readFileSync } from 'node:fs';
import { loadSettings, settingNames } from './index';

test('defaults describe the embedded profile, and an empty value counts as unset', () => {
  expect(loadSettings({}, { PORT: '', REDIS_URL: ' ' })).toMatchObject({
    HOST: '127.0.0.1',
    PORT: 8080,
    EDGEAI_MODE: 'auto',
    EDGEAI_MODEL: 'llama3.2:3b',
    EDGEAI_ENCRYPTION: 'all',
    EDGEAI_RATE_LIMIT: 600,
    OLLAMA_URL: ['http://127.0.0.1:11434'],
    embedded: true,
  });
});

test('values are read as people write them', () => {
  const given = {
    EDGEAI_MODE: 'Ollama ',
    OLLAMA_URL: 'http://a:1/, http://b:2,',
    EDGEAI_CORS_ORIGINS: 'https://App.example/',
  };
  expect(loadSettings({}, given)).toMatchObject({
    EDGEAI_MODE: 'ollama',
    OLLAMA_URL: ['http://a:1', 'http://b:2'],
    EDGEAI_CORS_ORIGINS: ['https://app.example'],
  });
});

test('all faults are reported together, by name and never by value', () => {
  const given = {
    PORT: 'hunter2',
    JWT_SECRET: 'hunter2',
    OLLAMA_URL: 'http://me:hunter2@host,hunter2',
    EDGEAI_MODEL: 'hunter2:120b-cloud',
    REDIS_URL: 'hunter2',
  };
  for (const name of [...Object.keys(given), 'ENCRYPTION_KEY']) expect(() => loadSettings({}, given)).toThrow(name);
  expect(() => loadSettings({}, given)).not.toThrow('hunter2');
});

test('the manual describes every setting', () => {
  const manual = readFileSync(new URL('../../../docs/configuration.md', import.meta.url), 'utf8');
  expect(settingNames.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
