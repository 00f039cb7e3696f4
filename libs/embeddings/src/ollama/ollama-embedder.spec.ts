import { once } from 'node:events';
import { createServer } from 'node:http';
import { eventually, FakeOllama, listenOnLoopback } from '@edgeai/testing';
import { OllamaEmbedder } from './ollama-embedder';

const MODEL = 'nomic-embed-text';
let first, second, servers;
const embedderAt = (urls, auth = undefined) => new OllamaEmbedder(MODEL, urls, auth, 300);
const inputsOf = ({ requests }) => requests.map(({ body }) => body.input);

async function answering(status, body, headers = {}) {
  const server = createServer((_request, response) => response.writeHead(status, headers).end(body));
  servers.push(server);
  return `http://127.0.0.1:${await listenOnLoopback(server)}`;
}

beforeEach(async () => ([first, second, servers] = [await FakeOllama.start(), await FakeOllama.start(), []]));
afterEach(() => Promise.all([first.stop(), second.stop(), ...servers.map((server) => once(server.close(), 'close'))]));

test('queries and passages get their prefixes, and unit vectors come back in order', async () => {
  const embedder = embedderAt([first.url]);
  const words = ['red', 'green', 'blue', 'black', 'white'];
  const passages = await embedder.embedPassages(words);
  const query = await embedder.embedQuery('white');
  const prefixed = words.map((word) => `search_document: ${word}`);
  expect(inputsOf(first)).toEqual([prefixed.slice(0, 4), prefixed.slice(4), ['search_query: white']]);
  expect(first.requests[0].body).toMatchObject({ model: MODEL, truncate: true, keep_alive: 300 });
  expect(passages.map((vector) => vector.join() === query.join())).toEqual([false, false, false, false, true]);
  expect(Math.hypot(...query)).toBeCloseTo(1, 5);
  expect(await embedder.dimensions()).toBe(512);
});

test('a query does not wait for passages, and closing interrupts them', async () => {
  const embedder = embedderAt([first.url, second.url]);
  first.holdEmbeddings(/search_document/);
  const passages = embedder.embedPassages(['held']);
  await eventually(() => expect(first.requests).toHaveLength(1));
  expect(await embedder.embedQuery('quick')).toHaveLength(512);
  embedder.close();
  await expect(passages).rejects.toMatchObject({ code: 'interrupted' });
  expect([second.requests, embedder.hindrance]).toEqual([[], undefined]);
});

test('the node that answered is asked first, until it fails', async () => {
  const embedder = embedderAt([first.url, second.url]);
  first.embedders = {};
  await embedder.embedQuery('one');
  first.embedders = second.embedders;
  await embedder.embedQuery('two');
  await second.stop();
  await embedder.embedQuery('three');
  expect(inputsOf(first).flat()).toEqual(['search_query: one', 'search_query: three']);
  expect(inputsOf(second).flat()).toEqual(['search_query: one', 'search_query: two']);
});

test("when all fail, each node's reason stands until one answers", async () => {
  const embedder = embedderAt([first.url, second.url]);
  first.embedders = {};
  await second.stop();
  await expect(embedder.embedQuery('q')).rejects.toMatchObject({ code: 'model_unavailable' });
  expect(embedder.hindrance.detail).toContain(`${first.url} does not have ${MODEL}; run "ollama pull ${MODEL}"`);
  expect(embedder.hindrance.detail).toContain(`not answering at ${second.url}`);
  first.embedders = { [MODEL]: 8 };
  await embedder.embedQuery('q');
  expect(embedder.hindrance).toBeUndefined();
});

test('credentials are sent, and wrong ones are named by their setting', async () => {
  first.authorization = `Basic ${Buffer.from('me:sésame').toString('base64')}`;
  expect(await embedderAt([first.url], 'me:sésame').dimensions()).toBe(512);
  await expect(embedderAt([first.url], 'me:wrong').dimensions()).rejects.toThrow('check OLLAMA_AUTH');
});

test.each([
  [501, '{"error":"cannot embed Secretword"}', `is ${MODEL} an embedding model?`],
  [503, '{"error":"Secretword must wait"}', 'busy or starting'],
  [200, '<html>Secretword</html>', 'is not Ollama'],
  [200, '{"embeddings":[]}', 'gave no embeddings'],
  [200, '{"embeddings":[[]]}', 'gave no embeddings'],
  [200, '{"embeddings":[[1],[1]]}', 'gave no embeddings'],
  [200, '{"embeddings":[[null]]}', 'gave no embeddings'],
])('HTTP %i with %s is explained, and not quoted', async (status, body, reason) => {
  const embedder = embedderAt([await answering(status, body)]);
  const failure = embedder.embedPassages(['Secretword']);
  await expect(failure).rejects.toMatchObject({ code: 'model_unavailable', message: expect.stringContaining(reason) });
  expect(embedder.hindrance.detail).not.toContain('Secretword');
});

test('a redirect is not followed', async () => {
  const embedder = embedderAt([await answering(307, '', { location: `${second.url}/api/embed` })]);
  await expect(embedder.embedQuery('q')).rejects.toMatchObject({ code: 'model_unavailable' });
  expect(second.requests).toEqual([]);
});
