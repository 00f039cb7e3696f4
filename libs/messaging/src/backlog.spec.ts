import { Backlog } from './backlog';

/** A queue that counts a job at once, and acknowledges it only when told to. */
function slowQueue() {
  const jobs = [];
  let acknowledge;
  const acknowledged = new Promise((resolve) => (acknowledge = resolve));
  const broker = {
    counts: async () => ({ waiting: jobs.length, active: 0 }),
    enqueue: (_queue, job) => (jobs.push(job), acknowledged),
  };
  return { jobs, broker, acknowledge };
}
const aTurnOfTheLoop = () => new Promise(setImmediate);

test('a job that is in the queue but not yet acknowledged counts once', async () => {
  const { jobs, broker, acknowledge } = slowQueue();
  const backlog = new Backlog(broker, 2);
  const first = backlog.admit('queue', 'first');
  await aTurnOfTheLoop();
  const both = Promise.allSettled([first, backlog.admit('queue', 'second')]);
  await aTurnOfTheLoop();
  acknowledge();
  await both;
  expect(jobs).toEqual(['first', 'second']);
});

test('of jobs that arrive together, exactly the first ones up to the limit get in', async () => {
  const { jobs, broker, acknowledge } = slowQueue();
  const backlog = new Backlog(broker, 3);
  const outcomes = Promise.allSettled([0, 1, 2, 3, 4].map((job) => backlog.admit('queue', job)));
  acknowledge();
  expect((await outcomes).slice(3)).toMatchObject(Array(2).fill({ reason: { code: 'rate_limited' } }));
  expect(jobs).toEqual([0, 1, 2]);
});
