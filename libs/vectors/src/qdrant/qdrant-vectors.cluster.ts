import { type RealServer, startQdrant } from '@edgeai/testing';
import { openVectors } from '../open-vectors';
import { point, query } from '../points.fixture';
import { vectorsContract } from '../vectors.contract';

const { QDRANT_URL, QDRANT_API_KEY } = process.env;
const apiKey = 'test-key';
let server: RealServer;

beforeAll(async () => {
  server = await startQdrant({ apiKey });
});
afterAll(() => server.remove());

function open(changes = {}) {
  return openVectors({ location: { qdrantUrl: server.url, apiKey, timeoutMs: 10_000, ...changes }, alias: 'current' });
}

describe(QDRANT_URL ? 'vectors on the server at QDRANT_URL' : "vectors on Qdrant's engine", () =>
  vectorsContract(() => ({
    ...(QDRANT_URL ? { qdrantUrl: QDRANT_URL, apiKey: QDRANT_API_KEY } : { qdrantUrl: server.url, apiKey }),
    timeoutMs: 10_000,
  })),
);

test.each(['wrong', undefined])('the API key %s is reported as such', async (key) => {
  const refusal = { code: 'misconfigured', message: expect.stringContaining('API key') };
  await expect((await open({ apiKey: key })).active()).rejects.toMatchObject(refusal);
});

test('while Qdrant is frozen a search gives up, and a write waits', async () => {
  const [patient, hasty] = [await open(), await open({ timeoutMs: 100 })];
  await patient.create('frozen', 3);
  server.process.signal('SIGSTOP');
  const write = hasty.upsert('frozen', 'ann', [point('a')]);
  try {
    await expect(hasty.search('frozen', 'ann', query())).rejects.toMatchObject({ code: 'backend_unavailable' });
  } finally {
    server.process.signal('SIGCONT');
  }
  await write;
  expect((await patient.search('frozen', 'ann', query())).dense).toHaveLength(1);
});

test('the adapter opens while Qdrant is down, and finds everything once it is back', async () => {
  const before = await open();
  await before.create('kept', 3);
  await before.activate('kept');
  await before.upsert('kept', 'ann', [point('a'), point('b')]);
  await before.remove('kept', 'ann', [{ kind: 'note', recordId: 'b' }]);
  await server.process.stop();

  const during = await open();
  const unavailable = { code: 'backend_unavailable' };
  await expect(during.search('kept', 'ann', query())).rejects.toMatchObject(unavailable);
  await expect(before.upsert('kept', 'ann', [point('c')])).rejects.toMatchObject(unavailable);

  await server.revive();
  expect(await during.active()).toBe('kept');
  const one = [{ recordId: 'a' }];
  expect(await before.search('kept', 'ann', query())).toMatchObject({ dense: one, sparse: one });
});
