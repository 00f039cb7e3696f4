import { withFakeModel } from './with-fake-model';

const world = withFakeModel();
const COMMAND = '/api/edgeai/command';

test.each([
  ['an empty message', COMMAND, { message: '' }, 400, 'invalid_request', /message: must not be empty/],
  ['a blank message', '/api/edgeai/stream', { message: ' \n' }, 400, 'invalid_request', /message: must not be empty/],
  ['no message', '/api/edgeai/classify', {}, 400, 'invalid_request', /message: is required/],
  ['no body', COMMAND, '', 400, 'invalid_request', /body: is required/],
  ['malformed JSON', COMMAND, '{"message": "hi"', 400, 'malformed_json', /not valid JSON/],
  ['Latin-1', COMMAND, Buffer.from('{"message":"Zoë"}', 'latin1'), 400, 'malformed_json', /UTF-8/],
  ['an unknown zone', COMMAND, { message: 'hi', timeZone: 'Mars/Base' }, 400, 'invalid_request', /timeZone: unknown/],
  [
    'a time with no offset',
    COMMAND,
    { message: 'hi', sentAt: '2026-03-02T09:00:00' },
    400,
    'invalid_request',
    /sentAt/,
  ],
  ['a misspelt field', COMMAND, { message: 'hi', timezone: 'UTC' }, 400, 'invalid_request', /"timezone"/],
  ['a prototype key', COMMAND, '{"message":"hi","__proto__":{"a":1}}', 400, 'invalid_request', /__proto__/],
  [
    'an operator as an id',
    COMMAND,
    { message: 'hi', conversationId: { $ne: null } },
    400,
    'invalid_request',
    /conversationId/,
  ],
  ['an operator as a name', '/api/connections', { name: { $gt: '' } }, 400, 'invalid_request', /name/],
  [
    'an impossible birthday',
    '/api/connections',
    { name: 'A', birthday: '--02-30' },
    400,
    'invalid_request',
    /birthday/,
  ],
  ['a bad email', '/api/connections', { name: 'A', emails: ['a@b', 'nope'] }, 400, 'invalid_request', /emails\.1/],
  [
    'an end before the start',
    '/api/events',
    { title: 'A', start: '2026-03-02', end: '2026-03-01' },
    400,
    'invalid_request',
    /end/,
  ],
  ['an unknown route', '/api/nothing', {}, 404, 'not_found', /no such route/],
])('%s is refused with its cause', async (_name, path, body, status, code, detail) => {
  const user = await world.deployment.user();
  const answer = await user.send('POST', path, body);
  expect(answer.headers.get('content-type')).toMatch(/^application\/problem\+json/);
  expect(answer.status).toBe(status);
  expect(answer.body).toMatchObject({ status, code, detail: expect.stringMatching(detail), title: expect.any(String) });
  expect(answer.body.requestId).toBe(answer.headers.get('x-request-id'));
  expect((await user.get('/api/chat-history')).items).toEqual([]);
});

test.each([
  ['/api/connections?limit=0', 'limit'],
  ['/api/journal?cursor=a&cursor=b', 'cursor'],
  [`/api/journal?cursor=${Buffer.from('["writtenAt",{"$gt":0},""]').toString('base64url')}`, 'cursor'],
  ['/api/events?from=soon', 'from'],
  ['/api/events?from=2026-03-02&to=2026-03-01', 'to'],
  ['/api/connections/%E0%A4%A', 'address'],
])('GET %s is refused', async (path, cause) => {
  const { status, body } = await (await world.deployment.user()).send('GET', path);
  expect([status, body.detail]).toEqual([400, expect.stringContaining(cause)]);
});

test('a form post is told to send JSON', async () => {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const { body } = await (await world.deployment.user()).send('POST', COMMAND, '{"message":"hi"}', headers);
  expect(body).toMatchObject({ status: 415, detail: expect.stringContaining('application/json') });
});

test('a byte-order mark is ignored', async () => {
  const { body } = await (await world.deployment.user()).send('POST', COMMAND, '\ufeff{"message":"hi"}\r\n');
  expect(body.intent.type).toBe('chitchat');
});

test('a message of 32,000 characters reaches the model whole, and its refusal names the window', async () => {
  const user = await world.deployment.user();
  const message = `Explain ${'🌍'.repeat(31_992)}`;
  world.ollama.willRefuse(400, 'the input length exceeds the context length');
  const { body } = await user.send('POST', COMMAND, { message });
  expect(body).toMatchObject({ status: 400, code: 'context_length_exceeded', detail: expect.stringContaining('4096') });
  expect(world.ollama.chats.at(-1).messages.at(-1).content.endsWith(message)).toBe(true);
});

test('the OpenAPI document describes answers that are not plain JSON', async () => {
  const user = await world.deployment.user();
  const { paths, components } = await user.get('/openapi.json');
  const typesOf = (operation, status = 200) => Object.keys(operation.responses[status].content);
  expect(typesOf(paths['/api/documents/{id}/file'].get)).toEqual(['*/*']);
  expect(typesOf(paths['/v1/chat/completions'].post)).toContain('text/event-stream');
  expect(typesOf(paths['/mcp'].post, 'default')).toContain('application/problem+json');
  const [{ data }] = await (await user.stream('Hi')).read();
  expect(components.schemas.TurnEvent.oneOf[0].properties.data.required.sort()).toEqual(Object.keys(data).sort());
  expect('en-GB').toMatch(new RegExp(components.schemas.Profile.properties.locale.pattern));
});

test('a body over the limit is refused without hanging up on a client that is still sending', async () => {
  const user = await world.deployment.user();
  const { status, headers } = await user.send('POST', '/api/journal', { text: 'a'.repeat(8_000_000) });
  expect([status, headers.get('connection') === 'close']).toEqual([413, false]);
});
