import { execFile } from 'node:child_process';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { collectGarbage, serveOnLoopback } from '@edgeai/testing';
import { ApiError, createClient, listAll, resumeTurn, streamTurn } from './index';

/** A client whose server gives these answers in turn. */
function answering(...answers) {
  const requests = [];
  const fetch = async (request) => {
    requests.push(request);
    const answer = answers.shift();
    if (answer instanceof Error) throw answer;
    return answer;
  };
  return { requests, client: createClient({ url: 'http://edgeai.test/base/', token: 'secret', fetch }) };
}

/** Byte by byte, so that every character and line is split. */
function events(...list) {
  const text = list.map(
    ([id, event, data]) => `: waiting\n\nid: ${id}\nevent: ${event}\ndata: ${JSON.stringify(data)}\n\n`,
  );
  const body = ReadableStream.from([...Buffer.from(text.join(''))].map((byte) => Uint8Array.of(byte)));
  return new Response(body, {
    headers: { 'content-type': 'text/event-stream', 'x-turn-id': 't', 'x-conversation-id': 'c' },
  });
}

async function all(stream) {
  const seen = [];
  for await (const { data } of stream) seen.push(data);
  return seen;
}

test('the types are those of the OpenAPI document', () =>
  expect(
    promisify(execFile)(process.execPath, ['tools/run.js', 'tools/generate-client.js', '--check']),
  ).resolves.toBeDefined());

const errors = [{ field: 'name', message: 'is required' }];
test.each([
  [
    Response.json({ code: 'invalid_request', detail: 'No.', errors }, { status: 400 }),
    { status: 400, code: 'invalid_request', message: 'No.', errors },
  ],
  [
    Response.json(
      { error: { code: 'rate_limited', message: 'Later.' } },
      { status: 429, headers: { 'retry-after': '7' } },
    ),
    { code: 'rate_limited', message: 'Later.', retryAfter: 7 },
  ],
  [new Response('<h1>Bad gateway</h1>', { status: 502 }), { status: 502, code: 'unexpected_response' }],
  [new TypeError('fetch failed'), { status: 0, code: 'unreachable' }],
])('a failure is thrown as an ApiError (%#)', async (answer, expected) => {
  const error = await answering(answer)
    .client.GET('/api/me')
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toMatchObject(expected);
});

test('an aborted call throws the reason', async () => {
  const reason = new Error('enough');
  await expect(
    answering(new TypeError('aborted')).client.GET('/api/me', { signal: AbortSignal.abort(reason) }),
  ).rejects.toBe(reason);
});

test('an open stream can be aborted, also after garbage has been collected', async () => {
  const silent = createServer((_request, response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders(),
  );
  const [server, stop] = [await serveOnLoopback(silent), new AbortController()];
  try {
    const client = createClient({ url: server.url, token: 'secret' });
    const reading = all(await streamTurn(client, { message: 'hi' }, { signal: stop.signal }));
    await collectGarbage();
    stop.abort(new Error('enough'));
    await expect(reading).rejects.toBe(stop.signal.reason);
  } finally {
    await server.stop();
  }
});

test('a stream that breaks is picked up after its last event, through an outage', async () => {
  const { client, requests } = answering(
    events(['1', 'token', { text: 'Zoë ' }]),
    new Response('', { status: 503 }),
    events(['2', 'token', { text: '🌍' }], ['3', 'done', { reply: 'Zoë 🌍' }]),
  );
  const turn = await streamTurn(client, { message: 'hi' });
  expect(turn).toMatchObject({ turnId: 't', conversationId: 'c' });
  expect(await all(turn)).toEqual([{ text: 'Zoë ' }, { text: '🌍' }, { reply: 'Zoë 🌍' }]);
  expect(requests.map(({ url, headers }) => [url, headers.get('last-event-id'), headers.get('authorization')])).toEqual(
    [
      ['http://edgeai.test/base/api/edgeai/stream', null, 'Bearer secret'],
      ...Array(2).fill(['http://edgeai.test/base/api/edgeai/turns/t/events', '1', 'Bearer secret']),
    ],
  );
});

test('an error event is thrown and not retried, and so is an answer that is no stream', async () => {
  const { client } = answering(
    events(['1', 'error', { status: 502, code: 'model_failed', detail: 'No.' }]),
    new Response('Hi'),
  );
  await expect(all(resumeTurn(client, 't'))).rejects.toMatchObject({ code: 'model_failed', message: 'No.' });
  await expect(streamTurn(client, { message: 'hi' })).rejects.toMatchObject({ code: 'unexpected_response' });
});

test('a list is walked to its end', async () => {
  const { client, requests } = answering(
    Response.json({ items: [1], nextCursor: 'a+b' }),
    Response.json({ items: [2], nextCursor: null }),
  );
  expect(await listAll((cursor) => client.GET('/api/runs', { params: { query: { cursor } } }))).toEqual([1, 2]);
  expect(requests.map(({ url }) => new URL(url).search)).toEqual(['', '?cursor=a%2Bb']);
});
