import { once } from 'node:events';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { MessageChannel } from 'node:worker_threads';
import { withTimeout } from './with-timeout';

test('an answer that came while the process was busy beats the time limit', async () => {
  const { port1, port2 } = new MessageChannel();
  // From here, the event loop runs timers before it reads.
  await nextTurn();
  const outcome = withTimeout(once(port2, 'message'), 1, () => ['too late']);
  port1.postMessage('in time');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  expect(await outcome).toEqual(['in time']);
  port1.close();
});

test('work that never ends gives way to the outcome of the time limit', async () => {
  expect(await withTimeout(new Promise(() => undefined), 1, () => 'too late')).toBe('too late');
});
