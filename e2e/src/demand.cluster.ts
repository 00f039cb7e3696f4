import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, FakeWhisper, freePort, scrape } from '@edgeai/testing';
import { silentWav } from './finding';
import { withFakeModel } from './with-fake-model';

const world = withFakeModel({ EDGEAI_RATE_LIMIT: '0', EDGEAI_LEARN_IDLE_SECONDS: '86400' });
const NONE = { router: 0, rag: 0, inference: 0, models: 0, foreground: 0 };
const WORKERS = ['intent-router', 'inference', 'rag'];

let whisper;
beforeAll(async () => (whisper = await FakeWhisper.start()));
afterAll(() => whisper.stop());

test('with every worker at zero, work that is due wakes the right one, and nothing else does', async () => {
  const { deployment, ollama } = world;
  ollama.alwaysAnswer((answer) => (answer.send('Noted.'), answer.finish()));
  const user = await deployment.user();
  await user.say('Hello! I live in Lisbon.');
  const note = (await user.upload('/api/voice-notes', silentWav('parked'), 'note.wav')).body;
  const queued = async () =>
    (await (await deployment.user({ role: 'admin' })).get('/api/admin/queues')).items.filter(
      ({ waiting, active }) => waiting + active > 0,
    );
  await eventually(async () => expect((await user.get('/api/edgeai/status')).pending).toBe(1));
  await eventually(async () => expect(await queued()).toEqual([]));
  await deployment.halt('SIGTERM');

  const port = await freePort();
  const settings = { EDGEAI_LEARN_IDLE_SECONDS: '0', WHISPER_URL: whisper.url };
  Object.assign(deployment.environment, settings, { EDGEAI_METRICS_PORT: String(port) });
  await deployment.launch('gateway');
  deployment.environment.EDGEAI_METRICS_PORT = undefined;
  const poll = () => fetch(`http://127.0.0.1:${port}/demand`);
  const demand = async () => (await poll()).json();
  const becomes = (expected) => eventually(async () => expect(await demand()).toEqual({ ...NONE, ...expected }));

  // The conversation has come to rest, and the voice note now has a server. Neither was ever in a queue.
  await becomes({ router: 1, inference: 1 });
  await user.post('/api/journal', { text: 'The tide turned.' });
  await becomes({ router: 1, inference: 1, rag: 1 });
  const run = (await user.upload('/api/runs', 'Name\nIda', 'names.csv', { template: '{{Name}}' })).body;
  const stored = { router: 2, inference: 1, rag: 1 };
  await becomes(stored);

  const queueSeries = (await scrape(`http://127.0.0.1:${port}`)).filter(({ labels }) => labels.queue === 'learning');
  expect(queueSeries.filter(({ value }) => value > 0).map(({ name, labels }) => [name, labels.state])).toEqual([
    ['edgeai_queue_jobs', 'waiting'],
    ['edgeai_queue_oldest_wait_seconds', undefined],
  ]);

  await deployment.redis.process.stop();
  expect((await poll()).status).toBe(503);
  const metrics = await (await fetch(`http://127.0.0.1:${port}/metrics`)).text();
  expect(metrics).toContain('edgeai_backend_up{backend="queue",role="gateway"} 0');
  expect(metrics).not.toMatch(/^edgeai_queue/m);
  await deployment.redis.revive();
  await becomes(stored);

  const chat = user.post('/v1/chat/completions', { model: 'llama3.2:3b', messages: [{ role: 'user', content: 'Hi' }] });
  await becomes({ ...stored, inference: 2, models: 1, foreground: 1 });

  whisper.willAnswer(200, { text: 'Buy oars.', language: 'en', duration: 1 });
  await deployment.launch(...WORKERS);
  expect((await chat).choices[0].message.content).toBe('Noted.');
  await eventually(async () => expect((await user.get(`/api/runs/${run.id}`)).status).toBe('completed'));
  await user.settled();
  expect((await user.get(`/api/voice-notes/${note.id}`)).transcript).toBe('Buy oars.');
  expect((await user.get('/api/knowledge')).items).toHaveLength(1);
  await becomes({});

  // With no worker to take it, anything that two more passes of the reconciler queued would stay in view.
  await Promise.all(WORKERS.map((worker) => deployment.halt('SIGTERM', worker)));
  await sleep(2500);
  expect(await demand()).toEqual(NONE);
});
