import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { Deployment, EchoOllama, edgeai, eventually, isCluster } from '@edgeai/testing';
import { Redis } from 'ioredis';
import { toFile } from 'openai';
import { clientFor, model, newClient } from './openai-client';

const CHAT = '/v1/chat/completions';
let deployment: Deployment;
let node: EchoOllama;

beforeAll(async () => {
  node = await EchoOllama.start();
  node.fake.installed.push('other:1b', 'all-minilm');
  const settings = { EDGEAI_MODE: 'ollama', OLLAMA_URL: node.fake.url, EDGEAI_RATE_LIMIT: '0' };
  deployment = await Deployment.start({ ...settings, EDGEAI_BATCH_WINDOW: '2' });
});
afterEach(() => node.passOnly(Infinity));
afterAll(async () => {
  await deployment?.remove();
  await node.fake.stop();
});

const chat = (content, rest = {}) => ({ model, messages: [{ role: 'user', content }], ...rest });
const upload = async (client, text, rest = {}) =>
  client.files.create({ file: await toFile(Buffer.from(text), 'input.jsonl'), purpose: 'batch', ...rest });
const submit = async (client, bodies, endpoint = CHAT, rest = {}) => {
  const lines = bodies.map((body, at) => JSON.stringify({ custom_id: `r${at}`, method: 'POST', url: endpoint, body }));
  const { id } = await upload(client, lines.join('\n'));
  return client.batches.create({ input_file_id: id, endpoint, completion_window: '24h', ...rest });
};
const reaching = (client, { id }, expected) =>
  eventually(async () => {
    const batch = await client.batches.retrieve(id);
    expect(batch).toMatchObject(expected);
    return batch;
  });
const completed = (client, batch) => reaching(client, batch, { status: 'completed' });
const linesOf = async (client, id) =>
  (await (await client.files.content(id)).text()).trim().split('\n').map(JSON.parse);
const answersOf = async (client, batch) =>
  (await linesOf(client, batch.output_file_id)).map(({ response }) => response.body.choices[0].message.content);

describe('files', () => {
  test('are stored, paged, read back and deleted as the SDK expects', async () => {
    const client = await newClient(deployment);
    const content = 'Zoë\n'.repeat(250_000);
    const first = await upload(client, content);
    expect(first).toMatchObject({ object: 'file', bytes: 1_250_000, filename: 'input.jsonl', purpose: 'batch' });
    expect(await client.files.waitForProcessing(first.id)).toEqual(first);
    expect((await (await client.files.content(first.id)).text()) === content).toBe(true);
    const second = await upload(client, 'b', { expires_after: { anchor: 'created_at', seconds: 3600 } });
    expect(second.expires_at).toBe(second.created_at + 3600);
    const third = await upload(client, 'b');

    expect((await client.files.list({ order: 'asc', limit: 2 })).data).toEqual([first, second]);
    expect((await client.files.list({ purpose: 'batch_output' })).data).toEqual([]);
    const deleted = [];
    for await (const { id } of client.files.list({ limit: 1 })) deleted.push(await client.files.delete(id));
    expect(deleted).toEqual([third, second, first].map(({ id }) => ({ id, object: 'file', deleted: true })));
    await expect(client.files.content(first.id)).rejects.toMatchObject({ status: 404, code: 'not_found' });
  });

  test('that are refused leave nothing, and too large a one is refused before it is sent', async () => {
    const client = await newClient(deployment);
    await expect(upload(client, 'a', { purpose: 'fine-tune' })).rejects.toMatchObject({
      status: 400,
      param: 'purpose',
    });
    await expect(upload(client, '')).rejects.toMatchObject({ status: 400, param: 'file' });
    const headers = {
      authorization: `Bearer ${client.apiKey}`,
      'content-type': 'multipart/form-data; boundary=b',
      'content-length': 201 * 1024 * 1024,
    };
    const sending = request(`${deployment.url()}/v1/files`, { method: 'POST', headers });
    const answer = await new Promise((resolve, reject) =>
      sending.on('response', resolve).on('error', reject).write('--b'),
    );
    sending.destroy();
    expect(answer.statusCode).toBe(413);
    expect((await client.files.list()).data).toEqual([]);
  });
});

describe('batches', () => {
  test('give answers and errors in two files', async () => {
    const client = await newClient(deployment);
    const bodies = [
      chat('one'),
      chat('two', { model: 'absent' }),
      chat('three'),
      { model },
      chat('a', { stream: true }),
    ];
    const created = await submit(client, bodies, CHAT, { metadata: { job: 'nightly' } });
    expect(created).toMatchObject({
      object: 'batch',
      status: 'validating',
      metadata: { job: 'nightly' },
      errors: null,
    });
    expect(created.expires_at - created.created_at).toBe(86_400);

    const batch = await completed(client, created);
    expect(batch).toMatchObject({ request_counts: { total: 5, completed: 2, failed: 3 }, failed_at: null });
    const times = [batch.created_at, batch.in_progress_at, batch.finalizing_at, batch.completed_at];
    expect(times.map(Number).sort((one, other) => one - other)).toEqual(times);
    expect(await answersOf(client, batch)).toEqual(['one', 'three']);
    expect(await linesOf(client, batch.error_file_id)).toMatchObject([
      { custom_id: 'r1', error: null, response: { status_code: 404, body: { error: { code: 'model_not_found' } } } },
      { custom_id: 'r3', response: { status_code: 400, body: { error: { param: 'messages' } } } },
      { custom_id: 'r4', response: { status_code: 400, body: { error: { param: 'stream' } } } },
    ]);
    expect(await client.files.retrieve(batch.output_file_id)).toMatchObject({ purpose: 'batch_output' });
    await expect(client.batches.cancel(batch.id)).rejects.toMatchObject({ status: 409 });
    const again = { input_file_id: batch.output_file_id, endpoint: CHAT, completion_window: '24h' };
    await expect(client.batches.create(again)).rejects.toMatchObject({ status: 400, param: 'input_file_id' });
  });

  test('serve embeddings and responses, report a malformed line, and are paged newest first', async () => {
    const client = await newClient(deployment);
    const embedding = await submit(client, [{ model: 'all-minilm', input: ['a', 'b'] }], '/v1/embeddings');
    const responding = await submit(client, [{ model, input: 'Hello' }], '/v1/responses');
    const { id } = await upload(client, '\n{"custom_id":');
    const malformed = await client.batches.create({ input_file_id: id, endpoint: CHAT, completion_window: '24h' });

    const [vectors] = await linesOf(client, (await completed(client, embedding)).output_file_id);
    expect(vectors.response.body.data.map(({ embedding }) => embedding.length)).toEqual([768, 768]);
    const [response] = await linesOf(client, (await completed(client, responding)).output_file_id);
    expect(response.response.body.output[0].content[0].text).toBe('Hello');
    const errors = { data: [{ code: 'invalid_json_line', line: 2 }] };
    await reaching(client, malformed, {
      status: 'failed',
      errors,
      output_file_id: null,
      failed_at: expect.any(Number),
    });
    const listed = [];
    for await (const batch of client.batches.list({ limit: 2 })) listed.push(batch.id);
    expect(listed).toEqual([malformed.id, responding.id, embedding.id]);
  });

  test('keep their results when cancelled, and do not count as pending', async () => {
    const user = await deployment.user();
    const client = clientFor(deployment, user.token);
    node.passOnly(1);
    const created = await submit(client, [chat('same'), chat('same'), chat('same')]);
    await reaching(client, created, { status: 'in_progress', request_counts: { total: 3, completed: 1 } });
    expect((await user.get('/api/edgeai/status')).pending).toBe(0);

    expect(await client.batches.cancel(created.id)).toMatchObject({ status: 'cancelling' });
    const batch = await reaching(client, created, { status: 'cancelled', request_counts: { completed: 1, failed: 0 } });
    expect(batch.cancelled_at).toBeGreaterThanOrEqual(batch.cancelling_at);
    expect(await answersOf(client, batch)).toEqual(['same']);
    expect(await client.batches.cancel(created.id)).toEqual(batch);
  });

  test("answer as edgeai from the caller's data, and change nothing", async () => {
    const user = await deployment.user();
    const client = clientFor(deployment, user.token);
    await user.post('/api/connections', { name: 'Maya Chen', emails: ['maya@example.com'] });
    await user.post('/api/knowledge', { fact: 'I am allergic to peanuts' });
    await user.settled();
    const paths = ['chat-history', 'knowledge', 'connections', 'events'];
    const everything = () => Promise.all(paths.map((path) => user.get(`/api/${path}`)));
    const before = await everything();
    const messages = [
      "What is Maya's email?",
      'What do you remember about me?',
      'I live in Porto. Explain the tides.',
      'add connection Bob Stone',
      'Remember that my locker code is 4711',
      `Schedule a call with Sam tomorrow. ${'The harbour was busy. '.repeat(30)}`,
    ];
    const batch = await completed(
      client,
      await submit(
        client,
        messages.map((text) => chat(text, { model: 'edgeai' })),
      ),
    );

    const answers = [/maya@example/, /peanuts/, /tides/, /harbour/];
    expect(await answersOf(client, batch)).toEqual(answers.map(expect.stringMatching));
    const refusal = { status_code: 400, body: { error: { message: expect.stringMatching(/changes nothing/) } } };
    expect(await linesOf(client, batch.error_file_id)).toMatchObject([
      { custom_id: 'r3', response: refusal },
      { custom_id: 'r4', response: refusal },
    ]);
    await user.settled();
    expect(await everything()).toEqual(before);
  });

  test('go on after the worker is stopped, and after it is killed and the queue is lost', async () => {
    const { token } = await deployment.user();
    const prompts = Array.from({ length: 12 }, (_, at) => `prompt ${at}`);
    const answered = (count) =>
      reaching(clientFor(deployment, token), created, { request_counts: { completed: count } });
    node.passOnly(4);
    const created = await submit(
      clientFor(deployment, token),
      prompts.map((text) => chat(text)),
    );
    await answered(4);
    expect(await deployment.halt('SIGTERM', 'intent-router')).toEqual([0]);
    node.passOnly(4);
    await deployment.launch();
    await eventually(async () =>
      expect((await answered(expect.any(Number))).request_counts.completed).toBeGreaterThan(4),
    );
    await deployment.halt('SIGKILL', 'intent-router');
    if (isCluster) {
      const redis = new Redis(deployment.redis.url);
      await redis.flushall();
      redis.disconnect();
    }
    node.passOnly(Infinity);
    await deployment.launch();

    const client = clientFor(deployment, token);
    expect(await answersOf(client, await completed(client, created))).toEqual(prompts);
  });
});

describe('edgeai batch', () => {
  const path = (name) => join(deployment.folder.path, name);
  const command = (token, ...parameters) =>
    edgeai(['batch', ...parameters], { EDGEAI_URL: deployment.url(), EDGEAI_TOKEN: token });

  test('run compares models on a CSV file and saves the results', async () => {
    const user = await deployment.user();
    writeFileSync(path('in.csv'), 'Question;Right answer\r\nParis;paris.\r\n=1+1;two\r\n');
    const options = ['-t', '{{question}}', '-m', model, '-m', 'other:1b', '-r', 'right_answer', '-o', path('out.csv')];
    const running = command(user.token, 'run', path('in.csv'), ...options, '--embedding-model', 'all-minilm');
    expect([await running.exited, running.output]).toEqual([0, expect.stringMatching(/\[=+\] 4\/4, 0 failed/)]);
    expect(running.output).toMatch(/^other:1b +2 +0 +0\.500 +0\.500 +0\.\d{3} +\d+ +\d+ +[\d.]+$/m);
    expect(readFileSync(path('out.csv'), 'utf8')).toContain(`"'=1+1","two",3,"other:1b","'=1+1",0,0,`);

    const [{ id }] = (await user.get('/api/runs')).items;
    expect((await user.send('DELETE', `/api/runs/${id}`)).status).toBe(204);
    expect((await user.send('GET', `/api/runs/${id}/results`)).status).toBe(404);
  });

  test('run tells by its exit code that it could not start, that rows failed, or that it was interrupted', async () => {
    const user = await deployment.user();
    writeFileSync(path('in.jsonl'), '{"text":"stuck"}\n');
    const start = (...rest) => command(user.token, 'run', path('in.jsonl'), ...rest);
    node.passOnly(0);
    const unknown = start('-t', '{{txt}}');
    const failing = start('-t', '{{text}}', '-m', 'absent', '--json');
    expect([await unknown.exited, unknown.output]).toEqual([
      1,
      expect.stringContaining('no column "txt". It has "text"'),
    ]);
    expect([await failing.exited, JSON.parse(failing.output).counts]).toEqual([
      2,
      { total: 1, completed: 0, failed: 1 },
    ]);
    const stuck = start('-t', '{{text}}');
    await stuck.printed(/Started/);
    expect([await stuck.stop('SIGINT'), stuck.output]).toEqual([130, expect.stringMatching(/run_\w+ cancelled/)]);
  });
});

test('conversations are exported for fine-tuning without failed or forgotten turns', async () => {
  const user = await deployment.user();
  const { conversationId, reply } = await user.say('hello');
  await user.say('Remember that my locker code is 4711', { conversationId });
  await user.say('Forget my locker code', { conversationId });
  const failure = { message: 'Explain the tides', conversationId, schema: { type: 'object' } };
  expect((await user.send('POST', '/api/edgeai/command', failure)).status).toBe(502);
  const other = await user.say('thanks');
  await user.say('goodbye');

  const conversationIds = [conversationId, other.conversationId];
  const response = await fetch(`${deployment.url()}/api/export/conversations.jsonl`, {
    method: 'POST',
    headers: { authorization: `Bearer ${user.token}`, 'content-type': 'application/json' },
    body: JSON.stringify({ conversationIds, system: 'Be brief.' }),
  });
  const example = (asked, answer) => ({
    messages: [
      { role: 'system', content: 'Be brief.' },
      { role: 'user', content: asked },
      { role: 'assistant', content: answer },
    ],
  });
  expect((await response.text()).trim().split('\n').map(JSON.parse)).toEqual([
    example('hello', reply),
    example('thanks', other.reply),
  ]);
});

test.each(['Quiz\n\nquestion;answer\nWhy?;Because\n', '{"question": "Why?", "answer": "Because"}\n'])(
  'the columns of a table are named before a run is made (%#)',
  async (table) => {
    const user = await deployment.user();
    expect((await user.upload('/api/runs/columns', table, 'quiz')).body).toEqual({ columns: ['question', 'answer'] });
  },
);
