import { createLogger } from '@edgeai/telemetry';
import { eventually } from '@edgeai/testing';
import { Reconciler } from './reconciler';

test('unfinished work is queued at start and again later, past a record that cannot be', async () => {
  const queued = [];
  const source = {
    async *locateUnfinished() {
      yield* ['damaged', 'sound'].map((id) => ({ userId: 'ann', id }));
    },
    async requeue(_userId, id) {
      if (id === 'damaged') throw new Error('unreadable');
      queued.push(id);
    },
    countUnfinished: async () => 2,
  };
  const reconciler = new Reconciler([source, source], 10, createLogger('test', 'silent'));
  await reconciler.start();
  expect(queued).toEqual(['sound', 'sound']);
  await eventually(() => expect(queued.length).toBeGreaterThan(4));
  await reconciler.stop();
  expect(await reconciler.countUnfinished('ann')).toBe(4);
});
