import { openStore } from '@edgeai/store';
import { createLogger } from '@edgeai/telemetry';
import { Usage, UsageRecorder } from './index';

const logger = createLogger('test', 'silent');
const NEVER = 3_600_000;
let store, usage;
beforeEach(async () => {
  store = await openStore({
    location: { sqliteFile: ':memory:' },
    encryptionKey: 'k'.repeat(32),
    policy: 'all',
    logger,
  });
  usage = new Usage(store);
});
afterEach(() => store.close());

const answered = (durationMs) => ({
  status: 'done',
  transcript: { intent: { type: 'general' } },
  details: { durationMs, usage: { promptTokens: 10, completionTokens: 1 } },
});

test('what several workers counted is added up when they stop, percentiles too', async () => {
  const [fast, slow] = [new UsageRecorder(usage, NEVER, logger), new UsageRecorder(usage, NEVER, logger)];
  for (let turn = 0; turn < 90; turn++) fast.count(answered(4));
  for (let turn = 0; turn < 10; turn++) slow.count(answered(20_000));
  slow.count({ status: 'failed' });
  await Promise.all([fast.stop(), slow.stop()]);

  const { byIntent, series } = await usage.report({ hours: 2 });
  expect(byIntent[3]).toEqual({ intent: 'general', messages: 100, promptTokens: 1000, completionTokens: 100 });
  const hour = series.find(({ messages }) => messages > 0);
  expect(hour).toMatchObject({ messages: 101, p50Ms: 4 });
  expect(Math.abs(hour.p95Ms / 20_000 - 1)).toBeLessThan(0.05);
});

test('a write that happened, though it seemed to fail, is counted once', async () => {
  let writes = 0;
  const add = async (addition) => {
    await usage.add(addition);
    if (++writes === 1) throw new Error('timed out');
  };
  const recorder = new UsageRecorder({ add }, NEVER, logger);
  recorder.count(answered(4));
  await recorder.stop();
  recorder.count(answered(4));
  await recorder.stop();
  expect([writes, (await usage.report({ hours: 2 })).byIntent[3].messages]).toEqual([3, 2]);
});
