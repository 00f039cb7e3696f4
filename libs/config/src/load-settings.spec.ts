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

test.each([
  [undefined, 'all-MiniLM-L6-v2'],
  ['all-minilm-l6-v2', 'all-MiniLM-L6-v2'],
  ['Xenova/all-MiniLM-L6-v2', 'all-MiniLM-L6-v2'],
  ['sentence-transformers/all-MiniLM-L6-v2', 'all-MiniLM-L6-v2'],
  [' None ', 'none'],
  ['Ollama:Nomic-Embed-Text', 'ollama:nomic-embed-text'],
  ['ollama:nomic-embed-text:latest', 'ollama:nomic-embed-text'],
  ['ollama:nomic-embed-text:v1.5', 'ollama:nomic-embed-text:v1.5'],
  ['ollama:someone/all-MiniLM-L6-v2', 'ollama:someone/all-minilm-l6-v2'],
  ['ollama:latest', 'ollama:latest'],
])('the embedding model %j has the one spelling %j', (given, spelling) => {
  expect(loadSettings({}, { EDGEAI_EMBEDDING_MODEL: given }).EDGEAI_EMBEDDING_MODEL).toBe(spelling);
});

test.each(['nomic-embed-text', 'all-MiniLM-L12-v2', 'ollama:', 'ollama:two words', 'ollama:embedder:300m-cloud'])(
  'the embedding model %j is refused',
  (given) => expect(() => loadSettings({}, { EDGEAI_EMBEDDING_MODEL: given })).toThrow('EDGEAI_EMBEDDING_MODEL'),
);
