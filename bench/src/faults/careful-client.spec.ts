import { createServer } from 'node:http';
import { ApiClient, listenOnLoopback, textOf } from '@edgeai/testing';
import { CarefulClient } from './careful-client';

const server = createServer((request, response) => {
  heard.push(request);
  scripts.shift()(response);
});
let url, scripts, heard, exchanges;
beforeAll(async () => (url = `http://127.0.0.1:${await listenOnLoopback(server)}`));
afterAll(() => server.close().closeAllConnections());

function clientOf(script, limitMs = 60_000) {
  [scripts, heard, exchanges] = [script, [], []];
  const [api, { signal }] = [new ApiClient(() => url, 'token'), new AbortController()];
  return new CarefulClient({ api, gateway: () => url, limitMs, exchanges, signal });
}

const json = (status, body) => (response) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
const events = (text) => (response) => response.writeHead(200, { 'x-turn-id': 't' }).end(text);
const endings = () => exchanges.map(({ ending }) => ending);

test('it notes an error and a cut for what they are, and repeats the request under one key', async () => {
  const client = clientOf([json(500, { code: 'internal' }), (response) => response.destroy(), json(201, {})]);
  expect((await client.withKey('/api/journal', {})).status).toBe(201);
  expect(endings()).toEqual([
    { kind: 'error', status: 500, code: 'internal' },
    { kind: 'cut', gatewayDied: false },
    { kind: 'answer' },
  ]);
  expect([...new Set(heard.map(({ headers }) => headers['idempotency-key']))]).toEqual([expect.any(String)]);
});

test('it notes silence, and does not repeat what has no key', async () => {
  expect(await clientOf([() => undefined], 50).once('POST', '/api/edgeai/command', {})).toBeUndefined();
  expect(endings()).toEqual([{ kind: 'silence' }]);
});

test('a stream that merely stops is a cut, and is resumed from its last event', async () => {
  const client = clientOf([
    events('id: 1\nevent: token\ndata: {"text":"a"}\n\n'),
    events('id: 2\nevent: token\ndata: {"text":"b"}\n\nevent: done\ndata: {}\n\n'),
  ]);
  expect(textOf(await client.stream('Why?', 0))).toBe('ab');
  expect(endings()).toEqual([{ kind: 'cut', gatewayDied: false }, { kind: 'answer' }]);
  expect([heard[1].url, heard[1].headers['last-event-id']]).toEqual(['/api/edgeai/turns/t/events', '1']);
});
