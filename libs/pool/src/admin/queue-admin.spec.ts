import { openBroker } from '@edgeai/messaging';
import { eventually } from '@edgeai/testing';
import { QueueAdmin } from './queue-admin';

let broker, admin;
beforeEach(async () => (admin = new QueueAdmin((broker = await openBroker({})))));
afterEach(() => broker.close());
const add = (queue, ...ids) =>
  Promise.all(ids.map((id) => broker.enqueue(queue, { id, name: 'job', body: '', priority: 1, attempts: 1 })));

test('demand tells background from other work, with no worker', async () => {
  await Promise.all([
    add('inference', 'a'),
    add('inference-background', 'a', 'b'),
    add('inference-batch', ...'abcd'),
    add('search', 'a'),
  ]);
  expect(await admin.demand()).toEqual({ interactive: 1, background: 2, batch: 4, foreground: 5, total: 7 });
});

test('dead letters are retried by id, by queue or all together', async () => {
  for (const queue of ['indexing', 'learning']) {
    const consumer = await broker.consume(queue, 9, async () => ({ status: 'dead', reason: 'internal' }));
    await add(queue, `${queue}1`, `${queue}2`);
    await eventually(async () => expect((await admin.deadLetters({ queue })).items).toHaveLength(2));
    await consumer.stop();
  }
  const retried = [
    await admin.retry({ id: 'learning2' }),
    await admin.retry({ queue: 'indexing' }),
    await admin.retry({}),
  ];
  expect(retried).toEqual([{ retried: 1 }, { retried: 2 }, { retried: 1 }]);
  expect((await admin.queues()).items).toContainEqual({
    queue: 'learning',
    waiting: 2,
    active: 0,
    delayed: 0,
    dead: 0,
  });
});
