import { jest } from '@jest/globals';
import { openVectors } from '../open-vectors';
import { point, query, unit } from '../points.fixture';

const completed = { result: { status: 'completed' } };
afterEach(() => jest.restoreAllMocks());

/** The client calls the global `fetch`, so nothing is sent anywhere. */
async function answering(status: number, body: unknown, qdrantUrl = 'http://qdrant.test:6333') {
  const requests: { url: string; body: string }[] = [];
  jest.spyOn(globalThis, 'fetch').mockImplementation(async (url, init) => {
    requests.push({ url: String(url), body: String(init.body) });
    return Response.json(body, { status });
  });
  return { requests, vectors: await openVectors({ location: { qdrantUrl, timeoutMs: 10_000 }, alias: 'current' }) };
}

test.each([
  ['http://qdrant.test:6333', 'http://qdrant.test:6333/aliases'],
  ['http://qdrant.test', 'http://qdrant.test/aliases'],
  ['https://qdrant.test/', 'https://qdrant.test/aliases'],
  ['https://qdrant.test:8443/behind/proxy/', 'https://qdrant.test:8443/behind/proxy/aliases'],
])('%s is used as it is written', async (qdrantUrl, expected) => {
  const { requests, vectors } = await answering(200, { result: { aliases: [] } }, qdrantUrl);
  await vectors.active();
  expect(requests.map(({ url }) => new URL(url).href)).toEqual([expected]);
});

test.each([
  [200, { result: { status: 'wait_timeout' } }, 'backend_unavailable'],
  [200, { result: { status: 'acknowledged' } }, 'backend_unavailable'],
  [403, 'Forbidden', 'misconfigured'],
  [404, 'a page from a proxy', 'misconfigured'],
  [429, { status: { error: 'Too many requests' } }, 'backend_unavailable'],
  [503, 'no healthy upstream', 'backend_unavailable'],
])('a write answered with %d %j fails with %s', async (status, body, code) => {
  const { vectors } = await answering(status, body);
  await expect(vectors.upsert('notes', 'ann', [point('a')])).rejects.toMatchObject({ code });
});

test('a large write is split into bodies of under a megabyte', async () => {
  const { requests, vectors } = await answering(200, completed);
  const dense = unit(...Array.from({ length: 768 }, (_, index) => index - 400));
  await vectors.upsert(
    'notes',
    'ann',
    Array.from({ length: 200 }, (_, part) => point('a', { part, dense })),
  );
  expect(Math.max(...requests.map(({ body }) => body.length))).toBeLessThan(1_000_000);
  expect(requests.flatMap(({ body }) => JSON.parse(body).points)).toHaveLength(200);
});

test("a point's other members are not sent", async () => {
  const { requests, vectors } = await answering(200, completed);
  await vectors.upsert('notes', 'ann', [{ ...point('a'), text: 'a secret' }]);
  expect(requests).toEqual([{ url: expect.any(String), body: expect.not.stringContaining('secret') }]);
});

test('both lists come in one round trip', async () => {
  const { requests, vectors } = await answering(200, { result: [{ points: [] }, { points: [] }] });
  await vectors.search('notes', 'ann', query());
  expect(requests.map(({ body }) => JSON.parse(body).searches.length)).toEqual([2]);
});
