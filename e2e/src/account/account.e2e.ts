import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { request } from 'node:http';
import { Deployment, eventually, isCluster, zipBomb, zipFile } from '@edgeai/testing';
import { find, titlesFound } from '../finding';
import { storedBytes } from '../stored-bytes';
import { withFakeModel } from '../with-fake-model';
import { redisContent, rowCounts } from './backends';
import { contentsOf, exportOf, filesOf } from './exports';
import { answerEverything, PDF, seedEverything } from './seed-everything';

const settings = {
  EDGEAI_EMBEDDING_MODEL: 'ollama:all-minilm',
  EDGEAI_LEARN_IDLE_SECONDS: '1',
  EDGEAI_NODE_SLOTS: '4',
  // So that there is plain text to look for in the files.
  EDGEAI_ENCRYPTION: 'selective',
};
const world = withFakeModel(settings);
// An answer about a medlar is too long to be kept in its row.
const answerOf = ({ messages }) => (messages.at(-1).content === 'medlar?' ? 'ripe '.repeat(8000) : 'Paris.');
beforeAll(async () => {
  answerEverything(world.ollama, answerOf);
  await world.deployment.launch('replica');
});

const names = ({ items }) => items.map(({ name }) => name);
const exported = (user) => exportOf(world.deployment.url(), user);
const imported = async (user, zip) => (await user.upload('/api/me/import', zip, 'export.zip')).body;

test('usage counts the turns of all users, whichever gateway is asked', async () => {
  const [ann, admin] = [await world.deployment.user(), await world.deployment.user({ role: 'admin' })];
  expect([(await ann.get('/api/me')).admin, (await admin.get('/api/me')).admin]).toEqual([false, true]);
  await Promise.all([ann.say('hi'), admin.say('hello'), ann.say('What is the capital of France?')]);
  const report = () => world.deployment.client(admin.token, 'replica').get('/api/admin/usage?hours=3');
  await eventually(async () =>
    expect((await report()).byIntent).toEqual([
      { intent: 'chitchat', messages: 2, promptTokens: 0, completionTokens: 0 },
      { intent: 'app_query', messages: 0, promptTokens: 0, completionTokens: 0 },
      { intent: 'app_action', messages: 0, promptTokens: 0, completionTokens: 0 },
      { intent: 'general', messages: 1, promptTokens: 42, completionTokens: 1 },
    ]),
  );
  const { series } = await report();
  expect([series.length, series[0].p50Ms, series[1].messages + series[2].messages]).toEqual([3, null, 3]);
  expect((await admin.send('GET', '/api/admin/usage?hours=745')).status).toBe(400);
});

test('the history has what a reply had, and lists a turn that is still running', async () => {
  const user = await world.deployment.user();
  const { reply, conversationId, ...details } = await user.say('add connection Maya Chen');
  const held = world.ollama.hold();
  const stream = await user.stream('What is the capital of France?', { conversationId });
  await held;
  const messages = async () => (await user.get(`/api/chat-history/${conversationId}`)).messages;
  const turnId = stream.response.headers.get('x-turn-id');
  expect(await messages()).toMatchObject([{}, { content: reply, ...details }, { turnId, status: 'pending' }]);
  await user.send('DELETE', `/api/edgeai/turns/${turnId}`);
  await stream.read();
  expect((await messages())[2]).toMatchObject({ status: 'cancelled', error: { code: 'cancelled' } });
});

describe('sample data', () => {
  let user;
  beforeAll(async () => {
    user = await world.deployment.user();
    await user.patch('/api/me', { timeZone: 'Pacific/Auckland' });
    await Promise.all([user.post('/api/sample-data'), user.post('/api/sample-data')]);
    await user.settled();
  });

  test.each([
    ['Who should I reconnect with?', /Sam Okafor.*Priya Raman.*Ingrid.*Lucia/s],
    ["What's on tomorrow?", /12:30.*Lunch with Maya/],
    ["What's on Friday?", /Team stand-up/],
    ['Any birthdays coming up?', /Maya Chen.*Anna Lindqvist/s],
    ['Who works at Acme?', /Maya Chen/],
    ["What is Anna's email?", /anna.lindqvist@mail.example/],
    ['When did I last speak to Sam?', /74 days/],
    ['Where do I live?', /Bristol/],
    ['What did I write about the move?', /sofa/],
    ['What is the notice period in my tenancy?', /two months/],
  ])('answers "%s"', async (question, expected) => {
    const { reply, sources } = await user.say(question);
    expect(reply + JSON.stringify(sources)).toMatch(expected);
  });

  test('people are searched, and listed as the assistant would have them reconnected with', async () => {
    const found = async (q) => names(await user.get(`/api/connections?q=${encodeURIComponent(q)}`));
    expect(await found('LINDQ')).toHaveLength(2);
    expect(await found('tomáš acm')).toEqual(['Tomas Novak']);
    expect(await found('(202) 5550-117')).toEqual(['Sam Okafor']);
    expect(await found('nobody')).toEqual([]);
    const walked = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await user.get(`/api/connections?order=reconnect&limit=3&cursor=${cursor}`);
      walked.push(...names(page));
      cursor = page.nextCursor;
    }
    expect(walked).toEqual((await user.say('Who should I reconnect with?')).data.map(({ name }) => name));
    expect((await user.send('GET', '/api/connections?q=a&cursor=e30')).body.code).toBe('invalid_cursor');
  });

  test('is loaded once, and one fact has a history', async () => {
    expect(await user.post('/api/sample-data')).toEqual({ loaded: true });
    expect((await user.get('/api/connections')).items).toHaveLength(11);
    const { items } = await user.get('/api/knowledge?stale=true');
    const [before, now] = ['Leeds', 'Bristol'].map((town) => items.find(({ fact }) => fact.includes(town)));
    expect([items.length, before.supersededBy, now.supersedes]).toEqual([8, now.id, [before.id]]);
  });

  test("replaces nothing of the user's, and its removal takes nothing of theirs", async () => {
    const owner = await world.deployment.user();
    await owner.post('/api/connections', { name: 'Maya Chen' });
    await owner.post('/api/knowledge', { fact: 'I live in Porto' });
    await owner.post('/api/knowledge', { fact: 'I prefer window seats' });
    await owner.post('/api/journal', { text: 'My own heron.' });
    const before = contentsOf(await exported(owner));
    await owner.post('/api/sample-data');
    await owner.send('DELETE', `/api/events/${(await owner.get('/api/events')).items[0].id}`);
    for (const time of [1, 2])
      expect([time, (await owner.send('DELETE', '/api/sample-data')).status]).toEqual([time, 204]);
    expect(await owner.get('/api/sample-data')).toEqual({ loaded: false });
    expect(contentsOf(await exported(owner))).toEqual(before);
    expect(await titlesFound(owner, 'heron', { in: ['journal', 'documents'] })).toEqual(['My own heron.']);
  });
});

describe('an export', () => {
  let zip, seeded;
  const large = Buffer.from(randomBytes(600_000).toString('hex'));
  beforeAll(async () => {
    const model = { EDGEAI_MODE: 'ollama', OLLAMA_URL: world.ollama.url };
    const source = await Deployment.start({ ...settings, ...model, ENCRYPTION_KEY: 'another '.repeat(5) }, false);
    try {
      const user = await source.user();
      seeded = await seedEverything(user);
      await user.upload('/v1/files', large, 'large.jsonl', { purpose: 'batch' });
      zip = await exportOf(source.url(), user);
    } finally {
      await source.remove();
    }
  });
  const edited = (changes) => zipFile({ ...filesOf(zip), ...changes });
  const withOnly = (parts) => zipFile({ 'manifest.json': filesOf(zip)['manifest.json'], ...parts });
  const lines = (...records) => records.map((record) => JSON.stringify(record)).join('\n');
  const first = (part) => Object.values(contentsOf(zip)[part])[0];

  test('accounts for every table of the store, has some of each part, and no secret', async () => {
    const files = filesOf(zip);
    const { parts, leftOut } = JSON.parse(files['manifest.json']);
    expect(Object.keys({ ...parts, ...leftOut }).sort()).toEqual(Object.keys(await rowCounts(world.deployment)).sort());
    expect(Object.values(parts).filter((name) => files[name].length === 0)).toEqual([]);
    expect(files[`files/documents/${seeded.documentId}/Garantie für _Presse_.pdf`]).toEqual(PDF);
    const all = Buffer.concat(Object.values(files)).toString();
    for (const secret of [seeded.key, createHash('sha256').update(seeded.key).digest('hex')])
      expect(all).not.toContain(secret);
  });

  test('comes back whole under another key and user id, and only once', async () => {
    const user = await world.deployment.user();
    const report = await imported(user, zip);
    const skipped = [{ where: 'api-keys.jsonl, line 1', reason: expect.stringContaining('Create a new one') }];
    expect(report).toMatchObject({ existing: 0, skippedCount: 1, skipped });
    await user.settled();

    const expected = { ...contentsOf(zip), 'api-keys.jsonl': {} };
    for (const turn of Object.values(expected['turns.jsonl'])) {
      delete turn.plan;
      if (turn.ending.memo) turn.ending.memo = { focus: turn.ending.memo.focus };
    }
    expect(contentsOf(await exported(user))).toEqual(expected);
    expect(await imported(user, zip)).toMatchObject({ created: 0, existing: report.created, skipped });

    for (const [query, kind] of Object.entries({ quince: 'documents', medlars: 'voice-notes', sofa: 'journal' }))
      expect((await find(user, query))[0]).toMatchObject({ kind });
    expect((await find(user, 'bassoon')).map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(['chats', 'knowledge']),
    );
    expect((await user.say('Who works at Acme?')).data).toHaveLength(2);
    expect((await user.upload('/api/documents', PDF, 'again.pdf')).body.id).toBe(seeded.documentId);
    expect(await user.get(`/api/runs/${seeded.runId}/results`)).toContain('ripe '.repeat(7999));
    expect((await user.say('undo', { conversationId: seeded.conversationId })).reply).toBe('There is nothing to undo.');
    await user.send('DELETE', '/api/sample-data');
    expect(names(await user.get('/api/connections'))).toEqual(['Zoë Quillfeather']);
  });

  test('starts no work, confirms no plan and reaches no other user, whatever its records say', async () => {
    const [user, other] = [await world.deployment.user(), await world.deployment.user({ sub: 'other' })];
    const turn = Object.values(contentsOf(zip)['turns.jsonl']).find(({ plan }) => plan);
    const { conversationId, plan } = turn;
    const pending = { askedAt: new Date().toISOString(), plan: plan.plan };
    const asking = {
      ...turn,
      id: 'asking',
      createdAt: Date.now(),
      ending: { ...turn.ending, memo: { focus: {}, pending } },
    };
    const running = { ...first('batches.jsonl'), status: 'validating', verdict: undefined, isDeleted: true };
    const archive = withOnly({
      'settings.jsonl': lines({ id: 'profile', userId: 'other', admin: true, persona: 'Mine.' }),
      'conversations.jsonl': filesOf(zip)['conversations.jsonl'],
      'turns.jsonl': lines({ ...turn, ending: undefined, deadline: Date.now() + 60_000, userId: 'other' }, asking),
      'batches.jsonl': lines(running),
    });
    expect(await imported(user, archive)).toMatchObject({ skippedCount: 0 });
    await user.say('yes', { conversationId });
    await user.settled();
    expect((await user.get(`/api/chat-history/${conversationId}`)).messages[0].status).toBe('cancelled');
    expect((await user.get(`/v1/batches/${running.id}`)).status).toBe('cancelled');
    expect(names(await user.get('/api/connections'))).toEqual([]);
    expect(await user.get('/api/me')).toMatchObject({ admin: false, persona: 'Mine.' });
    expect([(await other.get('/api/me')).persona, (await other.get('/api/chat-history')).items]).toEqual([null, []]);
  });

  test('has each bad record skipped and named, and the rest kept, also when it was packed again on Windows', async () => {
    const user = await world.deployment.user();
    await user.patch('/api/me', { timeZone: 'Asia/Tokyo' });
    const [person, note] = [first('connections.jsonl'), first('voice-notes.jsonl')];
    const bad = lines({ ...person, name: 7 }, { ...person, id: '../x' }, null);
    const parts = {
      'manifest.json': filesOf(zip)['manifest.json'],
      'settings.jsonl': filesOf(zip)['settings.jsonl'],
      'connections.jsonl': `\ufeff${lines(person)}\r\n\r\n${bad}\n{"id":\n${'['.repeat(101)}${']'.repeat(101)}`,
      'events.jsonl': lines({ ...first('events.jsonl'), recurrence: 'FREQ=NEVER' }),
      'voice-notes.jsonl': lines(note, { ...note, file: 'note.txt' }, { ...note, file: 'note.txt' }),
      'note.txt': 'No audio.',
      'turns.jsonl': lines(first('turns.jsonl')),
      'dreams.jsonl': '{}',
    };
    const inFolder = zipFile(Object.fromEntries(Object.entries(parts).map(([name, text]) => [`Export/${name}`, text])));
    const { created, skipped } = await imported(user, inFolder);
    expect(skipped.map(({ where, reason }) => `${where}: ${reason}`)).toEqual(
      [
        /^connections.jsonl, line 3: name:/,
        /line 4: id: is not an id/,
        /line 5: record:/,
        /line 6: It is not valid JSON/,
        /line 7: It is nested more than 100/,
        /^events.jsonl, line 1: recurrence:/,
        /missing from the archive/,
        /not WAV/,
        /belongs to another record/,
        /conversation is missing/,
        /^dreams.jsonl/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect([created, names(await user.get('/api/connections'))]).toEqual([2, [person.name]]);
    expect(await user.get('/api/me')).toMatchObject({ timeZone: 'Asia/Tokyo', persona: 'Be brief.' });
  });

  test('that is damaged, newer or a bomb is refused, and changes nothing', async () => {
    const user = await world.deployment.user();
    const flipped = Buffer.from(zip);
    flipped[flipped.lastIndexOf('PK\x01\x02') + 16] ^= 1;
    const before = await rowCounts(world.deployment);
    for (const [file, status, detail] of [
      [Buffer.alloc(0), 422, 'not a whole zip'],
      [zip.subarray(0, -100), 422, 'not a whole zip'],
      [flipped, 422, 'checksum'],
      [zipFile({ 'notes.txt': 'Hello' }), 422, 'no manifest.json'],
      [edited({ 'manifest.json': '{"kind":"edgeai-export","format":2}' }), 422, 'Upgrade EdgeAI'],
      [zipBomb(), 413, 'unpacks to more than'],
    ])
      expect(await imported(user, file)).toMatchObject({ status, detail: expect.stringContaining(detail) });
    const { blobs, batchFiles, connections, profiles } = before;
    expect(await rowCounts(world.deployment)).toMatchObject({ blobs, batchFiles, connections, profiles });
  });
});

describe('erasing', () => {
  /** The files, collections and keys that hold any of these. */
  async function placesOf(...traces) {
    const redis = isCluster && (await redisContent(world.deployment.redis.url));
    const places = Object.entries({ ...(await storedBytes(world.deployment)), ...redis });
    return places.filter(([, content]) => traces.some((trace) => content.includes(trace))).map(([name]) => name);
  }

  /** Another user's background call may come first, and no erasure would end that one. */
  async function holdCallAbout(word) {
    for (;;) {
      const held = await world.ollama.hold();
      if (held.body.messages.at(-1).content.includes(word)) return held;
      held.send(answerOf(held.body));
      held.finish();
    }
  }

  test('leaves nothing in any backend, stops the work in flight, and lets the user start afresh', async () => {
    const sub = randomUUID();
    // The second id begins with the first.
    const [user, bystander] = [
      await world.deployment.user({ sub: `${sub}*` }),
      await world.deployment.user({ sub: `${sub}-` }),
    ];
    const [{ key, ...ids }] = await Promise.all([seedEverything(user), bystander.post('/api/sample-data')]);
    await user.say('Who invented the hurdy-gurdy?');
    await bystander.settled();
    const theirs = contentsOf(await exported(bystander));
    const hashed = createHash('sha256').update(`${sub}*`).digest('hex').slice(0, 32);
    const traces = [`${sub}*`, hashed, 'hurdy-gurdy', ...Object.values(ids)];

    const release = world.ollama.holdEmbeddings(/gooseberry/);
    await user.post('/api/journal', { text: 'A gooseberry that waits to be indexed.' });
    const heldTurn = holdCallAbout('Peru');
    const stream = await user.stream('What is the capital of Peru?');
    (await heldTurn).send('Li');
    const heldLine = holdCallAbout('sloe');
    await user.upload('/api/runs', 'fruit\nsloe', 'fruit.csv', { template: '{{fruit}}?' });
    await heldLine;
    const headers = { authorization: `Bearer ${user.token}`, 'content-type': 'application/json', 'content-length': 99 };
    const stalled = request(`${world.deployment.url()}/api/journal`, { method: 'POST', headers });
    const cutOff = new Promise((resolve) => stalled.on('error', resolve));
    stalled.write('{"text":');
    const expected = isCluster ? ['qdrant', 'turns', 'userKeys', 'blobs'] : ['search.sqlite-wal', 'edgeai.sqlite-wal'];
    expect(await placesOf(...traces)).toEqual(expect.arrayContaining(expected));

    const erasing = world.deployment.client(user.token, 'replica').send('DELETE', '/api/me');
    expect((await stream.read()).at(-1)).toMatchObject({ event: 'error', data: { code: 'cancelled' } });
    await Promise.all([(await heldTurn).closed, cutOff]);
    expect((await erasing).status).toBe(204);
    release();
    await (
      await heldLine
    ).closed;
    await eventually(async () => expect((await user.get('/api/journal')).items).toEqual([]));
    // The request above is counted, and BullMQ notes the id of the job that ended after the erasure.
    const since = isCluster ? [`edgeai:counter:0:requests:${sub}*`, 'edgeai:indexing:events'] : [];
    await eventually(async () => expect((await placesOf(...traces)).sort()).toEqual(since));
    expect((await world.deployment.client(key).send('GET', '/api/me')).status).toBe(401);
    expect(contentsOf(await exported(bystander))).toEqual(theirs);
    expect((await find(bystander, 'sofa'))[0]).toMatchObject({ kind: 'journal' });

    await eventually(() => user.post('/api/journal', { text: 'A new gooseberry.' }));
    expect(await titlesFound(user, 'gooseberry quince sofa')).toEqual(['A new gooseberry.']);
    expect((await user.say('add connection Sam Okafor')).action.status).toBe('done');
    expect(await user.get('/api/me')).toMatchObject({ persona: null, welcomed: false });
  });

  test('is finished unaided when the gateway dies in the middle', async () => {
    const sub = randomUUID();
    const user = await world.deployment.user({ sub });
    await user.post('/api/sample-data');
    await user.settled();
    const erasing = user.send('DELETE', '/api/me').catch(() => 'cut off');
    await eventually(async () => expect((await user.send('GET', '/api/me')).status).toBe(409));
    await world.deployment.halt('SIGKILL', 'gateway');
    expect(await erasing).toBe('cut off');
    expect(await placesOf(sub)).not.toEqual([]);
    // In a cluster, the other replica takes over.
    if (!isCluster) await world.deployment.launch();
    await eventually(async () => expect(await placesOf(sub)).toEqual([]));
  });
});
