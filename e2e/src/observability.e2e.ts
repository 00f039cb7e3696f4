import { randomBytes, randomUUID } from 'node:crypto';
import { Deployment, edgeai, eventually, FakeCollector, FakeOllama, isCluster, scrape } from '@edgeai/testing';
import { openSocket } from './socket';

const SECRET = 'Quillfeather';
const USER = `user-${randomUUID()}`;
const QUESTION = `What do my documents say about the ${SECRET} boiler?`;
let deployment: Deployment;
let ollama: FakeOllama;
let collector: FakeCollector;
let user;

beforeAll(async () => {
  [ollama, collector] = await Promise.all([FakeOllama.start(), FakeCollector.start()]);
  deployment = await Deployment.start({
    EDGEAI_MODE: 'ollama',
    OLLAMA_URL: ollama.url,
    EDGEAI_RATE_LIMIT: '0',
    EDGEAI_LEARN_IDLE_SECONDS: '0',
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
    OTEL_BSP_SCHEDULE_DELAY: '50',
  });
  await deployment.launch('replica');
  user = await deployment.user({ sub: USER });
  await user.post('/api/documents', { title: SECRET, text: `The ${SECRET} boiler is serviced every 14 months.` });
  await user.settled();
});
afterAll(async () => {
  await deployment?.remove();
  await Promise.all([ollama.stop(), collector.stop()]);
});

async function valueOf(role, name, labels = {}) {
  const matches = (await scrape(deployment.url(role))).filter(
    (series) => series.name === name && Object.entries(labels).every(([key, text]) => series.labels[key] === text),
  );
  return matches.length === 0 ? undefined : matches.reduce((sum, { value }) => sum + value, 0);
}
const becomes = (expected, ...series) => eventually(async () => expect(await valueOf(...series)).toBe(expected));

describe('metrics', () => {
  test('count a message in each service that it passes through', async () => {
    ollama.willAnswer('Every ', '14 months ', '[1].');
    const { intent } = await user.say(QUESTION);
    const route = '/api/edgeai/command';
    await becomes(1, 'gateway', 'edgeai_http_requests_total', { method: 'POST', route, status: '200' });
    await becomes(1, 'gateway', 'edgeai_http_request_seconds_count', { route });
    await becomes(1, 'intent-router', 'edgeai_intents_total', { type: intent.type, tier: intent.tier });
    await becomes(1, 'intent-router', 'edgeai_turns_total', { outcome: 'done' });
    await becomes(1, 'rag', 'edgeai_jobs_total', { name: 'search.evidence', outcome: 'done' });
    await becomes(42, 'inference', 'edgeai_model_tokens_total', { kind: 'prompt', priority: 'interactive' });
    await becomes(3, 'inference', 'edgeai_model_tokens_total', { kind: 'completion' });
    await becomes(1, 'inference', 'edgeai_model_first_token_seconds_count');
  });

  test('show a stream that fails behind its 200', async () => {
    ollama.willRefuse(500, `${SECRET} is too much`);
    expect((await (await user.stream(QUESTION)).read()).at(-1).event).toBe('error');
    await becomes(1, 'intent-router', 'edgeai_turns_total', { outcome: 'model_failed' });
    await becomes(1, 'inference', 'edgeai_jobs_total', { name: 'model.chat', outcome: 'failed' });
  });

  test('follow a batch call as it holds the slot, is pre-empted and waits', async () => {
    const first = ollama.hold();
    const run = (await user.upload('/api/runs', 'Name\nIda', 'names.csv', { template: '{{Name}}' })).body;
    (await first).send('Slow');
    await becomes(1, 'inference', 'edgeai_pool_slots');
    await becomes(1, 'inference', 'edgeai_pool_busy_slots', { priority: 'batch' });
    await becomes(1, 'gateway', 'edgeai_queue_jobs', { queue: 'inference-batch', state: 'active' });

    const urgent = ollama.hold();
    const chat = user.post('/v1/chat/completions', {
      model: 'llama3.2:3b',
      messages: [{ role: 'user', content: SECRET }],
    });
    const held = await urgent;
    await becomes(1, 'inference', 'edgeai_pool_preemptions_total');
    await becomes(1, 'inference', 'edgeai_pool_waiting_calls', { priority: 'batch' });
    expect(await valueOf('inference', 'edgeai_pool_oldest_wait_seconds', { priority: 'batch' })).toBeGreaterThan(0);

    ollama.willAnswer('Ida');
    held.finish();
    await chat;
    await eventually(async () => expect((await user.get(`/api/runs/${run.id}`)).status).toBe('completed'));
    await becomes(0, 'inference', 'edgeai_pool_busy_slots');
  });

  test("carry the cron's totals and last success after it has exited", async () => {
    const lastSuccess = () => valueOf('gateway', 'edgeai_cron_last_success_timestamp_seconds');
    ollama.willAnswer('Noted.');
    await user.say('I live in Lisbon.');
    await user.settled();
    const began = Date.now() / 1000;
    const cron = () =>
      edgeai(['cron'], { ...deployment.environment, EDGEAI_PROMOTE_CONFIDENCE: '0', EDGEAI_PROMOTE_RELEVANCE: '1' });
    for (const promoted of [1, 0]) {
      const run = cron();
      expect([await run.exited, run.output]).toEqual([0, expect.stringContaining(`"promoted":${promoted}`)]);
    }
    expect(await valueOf('replica', 'edgeai_cron_actions_total', { action: 'promoted' })).toBe(1);
    expect(await lastSuccess()).toBeGreaterThanOrEqual(began);
  });

  test('gain no series from addresses, methods or model names, and name no user', async () => {
    const roles = ['gateway', 'intent-router', 'inference', 'rag'];
    const all = async () => (await Promise.all(roles.map((role) => scrape(deployment.url(role))))).flat();
    const sendOddities = async (method) => {
      const odd = `${SECRET}${randomUUID()}`;
      await user.send(method, `/${odd}`);
      await user.send('GET', `/api/connections/${odd}?q=${odd}`);
      await user.send('POST', '/v1/chat/completions', { model: odd, messages: [{ role: 'user', content: odd }] });
    };
    await sendOddities('GET');
    await becomes(1, 'gateway', 'edgeai_http_requests_total', { route: '/v1/chat/completions', status: '404' });
    const before = await all();
    for (const method of ['PUT', 'PURGE', 'SEARCH']) await sendOddities(method);
    await becomes(4, 'gateway', 'edgeai_http_requests_total', { route: 'unmatched' });
    await becomes(4, 'gateway', 'edgeai_http_requests_total', { route: '/api/connections/:id' });
    const after = await all();
    expect(after).toHaveLength(before.length);
    expect(JSON.stringify(after)).not.toMatch(new RegExp(`${SECRET}|${USER}`, 'i'));
  });
});

describe('traces', () => {
  /** Each span as `service: parent > name`. Indexing the turn follows later, in the same trace. */
  function hopsOf(traceId) {
    const spans = collector.spans.filter((span) => span.traceId === traceId && span.name !== 'index.update');
    const parentOf = ({ parentSpanId }) => spans.find(({ spanId }) => spanId === parentSpanId)?.name ?? parentSpanId;
    return spans.map((span) => `${span.service}: ${parentOf(span)} > ${span.name}`).sort();
  }
  const expectedHops = (origin, entry) =>
    [
      ['gateway', `${origin} > ${entry}`],
      ['intent-router', `${entry} > turn.run`],
      ['rag', 'turn.run > search.evidence'],
      ['inference', 'turn.run > model.chat'],
    ]
      .map(([role, hop]) => `edgeai-${isCluster ? role : 'all'}: ${hop}`)
      .sort();
  const ask = (traceparent) =>
    user.send(
      'POST',
      '/api/edgeai/command',
      { message: QUESTION },
      { traceparent, tracestate: `note=${SECRET}`, baggage: `note=${SECRET}` },
    );
  const PARENT = '00f067aa0ba902b7';

  test("each of several messages at once is one trace across all four services, under its caller's span", async () => {
    const traceIds = Array.from({ length: 4 }, () => randomBytes(16).toString('hex'));
    const [unsampled, ...sampled] = traceIds;
    traceIds.forEach(() => ollama.willAnswer(`${SECRET} says 14 months [1].`));
    await ask(`00-${unsampled}-${PARENT}-00`);
    await Promise.all(sampled.map((traceId) => ask(`00-${traceId}-${PARENT}-01`)));
    for (const traceId of sampled) {
      await eventually(() => expect(hopsOf(traceId)).toEqual(expectedHops(PARENT, 'POST /api/edgeai/command')));
    }
    expect(hopsOf(unsampled)).toEqual([]);
    const { attributes } = collector.spans.find(({ traceId, name }) => traceId === sampled[0] && name === 'model.chat');
    expect(attributes).toMatchObject({ 'gen_ai.usage.input_tokens': 42, 'edgeai.job.outcome': 'done' });
  });

  test("each of a socket's frames is a trace of its own", async () => {
    const { send, until, socket } = await openSocket(deployment.url(), user.token);
    for (const ref of [SECRET, 'second']) {
      ollama.willAnswer('14 months [1].');
      send({ message: QUESTION, ref });
      await until('done');
    }
    socket.close();
    await eventually(() => {
      const frames = collector.spans.filter(({ name }) => name === 'socket frame');
      expect(frames.map(({ traceId }) => hopsOf(traceId))).toEqual(
        Array(2).fill(expectedHops(undefined, 'socket frame')),
      );
    });
    await becomes(1, 'gateway', 'edgeai_http_requests_total', { route: '/api/edgeai/ws', status: '101' });
  });

  test('a failure is a code, and no span holds what a user or a model wrote', async () => {
    ollama.willRefuse(500, `${SECRET} is too much`);
    const { status, headers } = await ask(`${SECRET} is no trace`);
    expect(status).toBe(502);
    await eventually(() => {
      const root = collector.spans.find(
        ({ attributes }) => attributes['edgeai.request_id'] === headers.get('x-request-id'),
      );
      const failed = collector.spans.filter((span) => span.traceId === root.traceId && span.status.code === 2);
      expect(failed.map(({ attributes }) => attributes['error.type']).sort()).toEqual(['502', 'model_failed']);
    });
    expect(collector.bodies.join()).not.toMatch(new RegExp(`${SECRET}|boiler|Lisbon|${USER}`, 'i'));
    expect(collector.spans.filter(({ name }) => /metrics|readyz/.test(name))).toEqual([]);
  });

  test('a collector that is away fails no request, and no shutdown', async () => {
    await collector.stop();
    expect((await user.say('hello')).intent.type).toBe('chitchat');
    expect(new Set(await deployment.halt('SIGTERM'))).toEqual(new Set([0]));
    expect(deployment.logs).toContain('spans could not be sent');
  });
});
