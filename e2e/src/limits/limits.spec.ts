import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Deployment, FakeOllama, FakeWhisper, limitRows, limitTests } from '@edgeai/testing';
import { attemptsOn, ENDLESS, limit, MODEL, text } from './attempts';
import { batchCases } from './batch-cases';
import { importCases } from './import-cases';
import { messageCases } from './message-cases';
import { openAiCases } from './openai-cases';
import { rateCases } from './rate-cases';
import { recordCases } from './record-cases';
import { requestCases } from './request-cases';
import { seriesCases } from './series-cases';

const world = {};
beforeAll(async () => {
  const [ollama, whisper] = await Promise.all([FakeOllama.start(), FakeWhisper.start()]);
  Object.assign(world, { ollama, whisper });
  ollama.installed.push('all-minilm', `${text(253)}:1b`);
  ollama.embedders['all-minilm'] = 8;
  ollama.capabilities[MODEL] = ['tools', 'vision'];
  ollama.alwaysAnswer((answer) => {
    if (answer.body.messages.at(-1).content.includes(ENDLESS)) return;
    answer.send('{}');
    answer.finish();
  });
  whisper.alwaysAnswer(200, { text: 'Buy tea.' });
  const backends = { EDGEAI_MODE: 'ollama', OLLAMA_URL: ollama.url, WHISPER_URL: whisper.url };
  // The rate limit is the default one, and the window is wide enough for no other limit to hide behind it.
  const settings = { EDGEAI_RATE_LIMIT: undefined, EDGEAI_CONTEXT_TOKENS: '131072', EDGEAI_LOG_LEVEL: 'info' };
  world.deployment = await Deployment.start({ ...backends, ...settings }, false);
});
afterAll(() => Promise.all([world.deployment?.remove(), world.ollama.stop(), world.whisper.stop()]));

const { get, post } = attemptsOn(world);
const register = (restOf) =>
  post('/api/admin/models/register', (size) => ({ model: 'mine', from: MODEL, ...restOf(size) }));

test.each([
  ...limitTests('Requests', requestCases(world)),
  ...limitTests('Messages', messageCases(world)),
  ...limitTests('Records', recordCases(world)),
  ...limitTests('Series', seriesCases(world)),
  ...limitTests('Import', importCases(world)),
  ...limitTests('OpenAI', openAiCases(world)),
  ...limitTests('Batches', batchCases(world)),
  ...limitTests('Admin', {
    'Period of the usage report': limit(
      /hours/,
      get((hours) => `/api/admin/usage?hours=${hours}`),
    ),
    'Name of a model to install': limit(
      /model: must be/,
      register((size) => ({ model: text(size) })),
    ),
    '`template` or `system` of a model': limit(
      /(template|system): Too big/,
      register((size) => ({ template: text(size) })),
      register((size) => ({ system: text(size) })),
    ),
  }),
  // Last, as its batches never end.
  ...limitTests('Rate', rateCases(world)),
])('%s', (_name, check) => check());

test('every area of the table has its tests, here or beside the unit that enforces it', () => {
  const areas = (names) => [...new Set(names)].sort();
  const specs = ['apps', 'libs', 'e2e'].flatMap((root) =>
    readdirSync(root, { recursive: true }).flatMap((path) => (path.endsWith('.spec.ts') ? [join(root, path)] : [])),
  );
  const tested = specs.flatMap((path) => [...readFileSync(path, 'utf8').matchAll(/limitTests\('([\w ]+)'/g)]);
  expect(areas(tested.map(([, area]) => area))).toEqual(areas(limitRows().map(({ area }) => area)));
});

test('every length in the OpenAPI document is a figure of the table', async () => {
  const document = JSON.stringify(await world.deployment.client(undefined).get('/openapi.json'));
  const lengths = [...document.matchAll(/"max(?:Length|Items)":(\d+)/g)].map(([, digits]) => Number(digits));
  expect(limitRows().map(({ figure }) => figure)).toEqual(expect.arrayContaining([...new Set(lengths)]));
});
