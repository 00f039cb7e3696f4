import { eventually } from '@edgeai/testing';
import { silentWav } from './finding';
import { openSocket } from './socket';
import { withFakeModel } from './with-fake-model';

// Every route in the OpenAPI document is tried, and a gateway test checks that the document lists every route.
// A new route that takes an id or a body fails here until it has an entry in `seed` or `bodies`.

const world = withFakeModel({ EDGEAI_RATE_LIMIT: '0' });
const SECRET = 'Quillfeather';

/** Both end without the model, as neither file has anything to run. */
async function seedBatches(owner) {
  const file = (await owner.upload('/v1/files', SECRET, SECRET, { purpose: 'batch' })).body;
  const batch = await owner.post('/v1/batches', { ...bodies['/v1/batches'], input_file_id: file.id });
  const run = (await owner.upload('/api/runs', SECRET, SECRET, { template: `{{${SECRET}}}` })).body;
  for (const path of [`/v1/batches/${batch.id}`, `/api/runs/${run.id}`])
    await eventually(async () => expect((await owner.get(path)).status).toBe('failed'));
  return { '/v1/files/': file.id, '/v1/batches/': batch.id, '/api/runs/': run.id };
}

/** One of each thing that a route can name, by the path that leads up to its id. */
async function seed(owner) {
  await owner.patch('/api/me', { persona: SECRET });
  const turn = await owner.say(`add connection ${SECRET}`);
  return {
    '/api/edgeai/turns/': turn.turnId,
    '/api/chat-history/': turn.conversationId,
    '/api/connections/': turn.action.record.id,
    '/api/journal/': (await owner.post('/api/journal', { text: SECRET })).id,
    '/api/events/': (await owner.post('/api/events', { title: SECRET, start: '2026-03-02', recurrence: 'FREQ=DAILY' }))
      .id,
    '/api/documents/': (await owner.upload('/api/documents', SECRET, SECRET)).body.id,
    '/api/voice-notes/': (await owner.upload('/api/voice-notes', silentWav(SECRET), SECRET)).body.id,
    '/api/knowledge/': (await owner.post('/api/knowledge', { fact: SECRET })).id,
    ...(await seedBatches(owner)),
    '/api/keys/': (await owner.post('/api/keys', { name: SECRET })).id,
  };
}

const question = { message: 'Who should I reconnect with?' };
const upload = new FormData();
upload.set('file', new Blob(['Name\nOther']), 'other.csv');
const recording = new FormData();
recording.set('file', new Blob([silentWav('other')]), 'other.wav');
const dictation = new FormData();
dictation.set('file', recording.get('file'));
dictation.set('model', 'whisper-1');
const requests = new FormData();
requests.set('file', new Blob(['Other']), 'other.jsonl');
requests.set('purpose', 'batch');
const table = new FormData();
table.set('file', new Blob(['Name']), 'other.csv');
table.set('template', '{{Name}}');
/** Ids of things that belong to nobody. */
const sharedIds = { '/v1/models/': 'edgeai' };
/** Where the answer is not a success. This deployment has no transcription server. */
const statuses = {
  'GET /api/edgeai/ws': 400,
  'POST /v1/audio/transcriptions': 503,
  'POST /v1/batches': 404,
  'POST /api/export/conversations.jsonl': 404,
  'POST /api/me/import': 422,
  'GET /mcp': 405,
  'DELETE /mcp': 405,
};
const bodies = {
  ...Object.fromEntries(
    ['pull', 'warm', 'unload', 'remove'].map((verb) => [`/api/admin/models/${verb}`, { model: 'other' }]),
  ),
  '/api/admin/models/register': { model: 'other', from: 'llama3.2:3b' },
  '/api/admin/blobs': {},
  '/api/admin/dead-letters/retry': {},
  '/mcp': { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'search', arguments: { query: SECRET } } },
  '/v1/chat/completions': { model: 'llama3.2:3b', messages: [{ role: 'user', content: 'Other' }] },
  '/v1/responses': { model: 'llama3.2:3b', input: 'Other' },
  '/v1/embeddings': { model: 'all-minilm', input: 'Other' },
  '/v1/audio/transcriptions': dictation,
  '/v1/files': requests,
  '/v1/batches': { endpoint: '/v1/embeddings', completion_window: '24h' },
  '/api/runs': table,
  '/api/documents': { title: 'Other', text: 'Other' },
  '/api/voice-notes': recording,
  '/api/voice-notes/': { title: 'Other' },
  '/api/search': { query: SECRET },
  '/api/import': upload,
<<<<<<< HEAD
  '/api/import/journal': upload,
  '/api/runs/columns': upload,
=======
  '/api/me/import': upload,
>>>>>>> account
  '/api/edgeai/command': question,
  '/api/edgeai/stream': question,
  '/api/edgeai/classify': question,
  '/api/connections': { name: 'Other' },
  '/api/journal': { text: 'Other' },
  '/api/events': { title: 'Other', start: '2026-03-02' },
  '/api/knowledge': { fact: 'Other' },
  '/api/keys': { name: 'Other' },
  '/api/me': { persona: 'Other' },
};

async function routeTable(ids) {
  const { paths } = await world.deployment.client(undefined).get('/openapi.json');
  // These name the owner's things in their bodies.
  const samples = {
    ...bodies,
    '/v1/batches': { ...bodies['/v1/batches'], input_file_id: ids['/v1/files/'] },
    '/api/export/conversations.jsonl': { conversationIds: [ids['/api/chat-history/']] },
  };
  return Object.entries(paths).flatMap(([pattern, operations]) =>
    Object.entries(operations).map(([method, operation]) => {
      const [prefix] = pattern.split('{');
      const takesId = prefix !== pattern && !sharedIds[prefix];
      const body = operation.requestBody && (samples[prefix] ?? samples[prefix.replace(/\/$/, '')]);
      if ((takesId && !ids[prefix]) || (operation.requestBody && !body)) throw new Error(`No sample for ${pattern}`);
      const isPublic = operation.security?.length === 0;
      const path = pattern.replace(/\{\w+\}/, ids[prefix] ?? sharedIds[prefix]).replace('{recurrenceId}', '2026-03-03');
      return { method: method.toUpperCase(), path, body, takesId, isPublic };
    }),
  );
}

test('only the probes and the metrics answer without a token', async () => {
  const routes = await routeTable(await seed(await world.deployment.user()));
  const open = [];
  for (const { method, path, body } of routes) {
    if ((await world.deployment.client(undefined).send(method, path, body)).status !== 401) open.push(path);
  }
  expect(open).toEqual(['/healthz', '/readyz', '/metrics']);
  expect(routes.filter(({ isPublic }) => isPublic).map(({ path }) => path)).toEqual(open);
});

test("only an admin reaches the operator's routes", async () => {
  const user = await world.deployment.user();
  const routes = (await routeTable(await seed(user))).filter(({ path }) => path.startsWith('/api/admin/'));
  expect(routes.length).toBeGreaterThan(0);
  for (const { method, path, body } of routes) {
    const query = path.endsWith('/blobs') ? `?digest=sha256:${'0'.repeat(64)}` : '';
    expect([path, (await user.send(method, path + query, body)).status]).toEqual([path, 403]);
  }
});

test("a second user, even an admin, can reach nothing of the first's on any route", async () => {
  const [owner, intruder] = [await world.deployment.user(), await world.deployment.user({ role: 'admin' })];
  const ids = await seed(owner);
  world.ollama.installed.push('all-minilm');
  // What an operator does to the pool names nobody's data.
  const routes = (await routeTable(ids)).filter(
    ({ method, path }) => method === 'GET' || !path.startsWith('/api/admin/'),
  );
  const reads = routes.filter(
    ({ method, path }) => method === 'GET' && !/status|ws$|me\/export|mcp|admin|metrics/.test(path),
  );
  const ownersView = () => Promise.all(reads.map(({ path }) => owner.get(path)));
  await owner.settled();
  const before = await ownersView();
  for (const id of Object.values(ids)) expect(JSON.stringify(before)).toContain(id);

  for (const { method, path, body, takesId } of routes) {
    if (body?.model === 'llama3.2:3b') world.ollama.willAnswer('Other');
    const answer = await intruder.send(method, path, body);
    const outcome = answer.status < 300 ? 'served' : answer.status;
    expect([method, path, outcome]).toEqual([
      method,
      path,
      takesId ? 404 : (statuses[`${method} ${path}`] ?? 'served'),
    ]);
    for (const secret of [SECRET, ...Object.values(ids)]) expect(JSON.stringify(answer.body)).not.toContain(secret);
  }

  const [turnId, conversationId] = [ids['/api/edgeai/turns/'], ids['/api/chat-history/']];
  for (const path of ['/api/edgeai/command', '/api/edgeai/stream']) {
    expect((await intruder.send('POST', path, { ...question, conversationId })).status).toBe(404);
  }
  const { send, until, socket } = await openSocket(world.deployment.url(), intruder.token);
  for (const frame of [
    { type: 'resume', turnId },
    { type: 'cancel', turnId },
    { ...question, conversationId },
  ]) {
    send(frame);
    expect(await until('error', 'done')).toMatchObject([{ data: { code: 'not_found' } }]);
  }
  socket.close();

  expect(await ownersView()).toEqual(before);
});
