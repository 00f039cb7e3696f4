import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { DomainError } from '@edgeai/errors';
import { createLogger, Metrics, noTracer } from '@edgeai/telemetry';
import { eventually } from '@edgeai/testing';
import { Controller, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { z } from 'zod';
import { HandlesJob, JobClient, JobObserver, JobServer } from './index';
import { keyring } from './keyring.fixture';
import { slotBoardContract } from './slot-board.contract';

const logger = createLogger('test', 'silent');
const caller = { userId: 'ann', requestId: 'request-1' };
const text = z.object({ text: z.string() });
const jobs = {
  task: { queue: 'work', payload: text, attempts: 3 },
  ask: { queue: 'work', payload: text, part: z.string(), result: text, lanes: true },
};

function gated() {
  let open;
  return { promise: new Promise((resolve) => (open = resolve)), open };
}

/** What every broker must do, alone and under the Nest transport. `open` gives one that holds nothing yet. */
export function messagingContract(open) {
  let broker, client, apps, metrics;
  beforeEach(async () => {
    broker = await open();
    client = new JobClient(jobs, broker, keyring, logger);
    apps = [];
  });
  afterEach(async () => {
    for (const app of apps) await app.close();
    await client.close();
    await broker.close();
  });

  test('jobs, kept messages and counters can be dropped by how they begin', async () => {
    for (const id of ['ann1', 'bob', 'ann2'])
      await broker.enqueue('spare', { id, name: 'task', body: id, priority: 1, attempts: 1 });
    for (const channel of ['a[n]*:1', 'anna:1']) await broker.append(channel, 'kept', 60_000);
    await broker.hit('ann', 60_000);
    await Promise.all([broker.withdrawAll('spare', 'ann'), broker.dropChannels('a[n]*:'), broker.dropCounter('ann')]);
    expect(await Promise.all(['ann1', 'bob', 'ann2'].map((id) => broker.holds('spare', id)))).toEqual([
      false,
      true,
      false,
    ]);
    expect([await broker.replay('a[n]*:1'), await broker.replay('anna:1')]).toEqual([[], ['kept']]);
    expect((await broker.hit('ann', 60_000)).hits).toBe(1);
  });

  async function startWith(controllers, { concurrency = 5, drainMs = 0 } = {}) {
    @Module({ controllers })
    class WorkerModule {}
    const observer = new JobObserver((metrics = await Metrics.open('test', logger)), noTracer);
    const strategy = new JobServer({ jobs, queues: { work: concurrency }, drainMs, broker, keyring, logger, observer });
    const app = await NestFactory.createMicroservice(WorkerModule, { strategy, logger: false, abortOnError: false });
    apps.push(app);
    await app.listen();
    return app;
  }

  function controllerFor(handle) {
    @Controller()
    class WorkerController {
      @HandlesJob('task')
      task(payload, context) {
        return handle(payload, context);
      }

      @HandlesJob('ask')
      ask(payload, context) {
        return handle(payload, context);
      }
    }
    return WorkerController;
  }

  const startWorker = (handle, options = {}) => startWith([controllerFor(handle)], options);
  const ask = (options = {}) => client.request('ask', { text: 'q' }, { caller, ...options });
  const dispatch = (words, options = {}) => client.dispatch('task', { text: words }, { caller, ...options });
  const drained = (id) => eventually(async () => expect(await broker.holds('work', id)).toBe(false));

  /** A worker whose handler runs until it is aborted. */
  async function startHanging(options = {}) {
    const signals = [];
    const app = await startWorker(async (_payload, { signal }) => {
      signals.push(signal);
      await once(signal, 'abort');
      throw new Error('aborted in its own way');
    }, options);
    const started = () => eventually(() => expect(signals).toHaveLength(1));
    const abortedWith = (code) => eventually(() => expect(signals[0].reason?.code).toBe(code));
    return { app, started, abortedWith };
  }

  describe('requests', () => {
    test('each gets its own parts, in order, and then its result', async () => {
      await startWorker(async (payload, context) => {
        for (let index = 0; index < 50; index++) context.send(`${payload.text}${index}`);
        return { text: `${payload.text} for ${context.caller.userId} in ${context.caller.requestId}` };
      });
      const calls = [...'abcdefgh'].map(async (letter) => {
        const parts = [];
        const result = await client.request('ask', { text: letter }, { caller, onPart: (part) => parts.push(part) });
        expect(result).toEqual({ text: `${letter} for ann in request-1` });
        expect(parts).toEqual(Array.from({ length: 50 }, (_, index) => `${letter}${index}`));
      });
      await Promise.all(calls);
    });

    test('an expected error keeps its code, an unexpected one is masked, and neither is retried', async () => {
      const errors = [new DomainError('model_unavailable', 'No model.'), new Error('secret detail')];
      await startWorker(() => Promise.reject(errors.shift()));
      await expect(ask()).rejects.toMatchObject({ code: 'model_unavailable', message: 'No model.' });
      await expect(ask()).rejects.toMatchObject({ code: 'internal', message: expect.not.stringContaining('secret') });
      expect(await broker.deadLetters('work')).toEqual([]);
    });

    test('an urgent one does not wait for the workers that lower ones have taken', async () => {
      const { promise: gate, open } = gated();
      await startWorker(async (payload, { priority }) => (priority === 'batch' && (await gate), { text: priority }), {
        concurrency: 1,
      });
      const bulk = [ask({ priority: 'batch' }), ask({ priority: 'batch' })];
      await eventually(async () => expect(await broker.counts('work-batch')).toMatchObject({ waiting: 1, active: 1 }));
      expect(await ask()).toEqual({ text: 'interactive' });
      open();
      await Promise.all(bulk);
    });

    test('past the backlog of its lane one is refused, even in a burst and with no worker', async () => {
      await client.close();
      client = new JobClient(jobs, broker, keyring, logger, 2);
      const burst = [1, 2, 3].map(() => ask({ priority: 'batch' }));
      await expect(burst.pop()).rejects.toMatchObject({ code: 'rate_limited', details: { retryAfter: 5 } });
      const otherLane = ask();
      await startWorker(async (payload) => payload);
      expect(await Promise.all([...burst, otherLane])).toHaveLength(3);
    });

    test('parts can be taken back unless the caller uses them and cannot', async () => {
      await startWorker(async (_payload, { send, reset }) => (send('a'), { text: String(reset()) }));
      const heard = [];
      const onPart = (part) => heard.push(part);
      const results = [await ask({ onPart, onReset: () => heard.push('reset') }), await ask({ onPart }), await ask()];
      expect([heard, results.map(({ text }) => text)]).toEqual([
        ['a', 'reset', 'a'],
        ['true', 'false', 'true'],
      ]);
    });

    test('that outlast the drain start over on the next worker, unless their caller has used a part', async () => {
      let running = 0;
      const leaving = await startWorker(async ({ text: words }, { send, signal }) => {
        if (words === 'speak') send('false start');
        running++;
        await once(signal, 'abort');
        signal.throwIfAborted();
      });
      const heard = [];
      const request = (words, options) => client.request('ask', { text: words }, { caller, ...options });
      const outcomes = Promise.allSettled([
        request('speak', { onPart: (part) => heard.push(part), onReset: () => heard.push('reset') }),
        request('speak', {}),
        request('wait', { onPart: () => undefined }),
        request('speak', { onPart: () => undefined }),
      ]);
      await eventually(() => expect(running).toBe(4));
      await leaving.close();
      await startWorker(async (payload, { send }) => (send('answer'), payload));
      const endings = (await outcomes).map(({ value, reason }) => value?.text ?? reason.code);
      expect(endings).toEqual(['speak', 'speak', 'wait', 'interrupted']);
      expect(heard).toEqual(['false start', 'reset', 'answer']);
    });

    test('that give way when their worker leaves go to the next, unless they may be sent only once', async () => {
      const giveWay = async (_payload, { leaving, send }) => {
        send('here');
        await once(leaving, 'abort');
        leaving.throwIfAborted();
      };
      const first = await startWorker(giveWay, { drainMs: 3_600_000 });
      const strict = new JobClient({ ...jobs, ask: { ...jobs.ask, once: true } }, broker, keyring, logger);
      const parts = [];
      const options = { caller, onPart: (part) => parts.push(part), onReset: () => undefined };
      const outcomes = Promise.allSettled([client, strict].map((each) => each.request('ask', { text: 'q' }, options)));
      await eventually(() => expect(parts).toHaveLength(2));
      await first.close();
      await startWorker(async (payload) => payload);
      expect((await outcomes).map(({ value, reason }) => value?.text ?? reason.code)).toEqual(['q', 'interrupted']);
      await strict.close();
    });

    test('an affinity key arrives as a hash', async () => {
      await startWorker(async (_payload, { affinity }) => ({ text: affinity }));
      const [one, same, other] = await Promise.all(['key', 'key', 'other'].map((affinity) => ask({ affinity })));
      expect([one.text, same.text, other.text === one.text]).toEqual([
        expect.stringMatching(/^[\da-f]{24}$/),
        one.text,
        false,
      ]);
    });

    test('payloads and results are parsed on receipt', async () => {
      let calls = 0;
      await startWorker(async () => ({ text: ++calls }));
      await expect(client.request('ask', { text: { $ne: '' } }, { caller })).rejects.toMatchObject({
        code: 'invalid_request',
      });
      expect(calls).toBe(0);
      await expect(ask()).rejects.toThrow('expected string');
    });

    test('aborting reaches the handler', async () => {
      const { started, abortedWith } = await startHanging();
      const controller = new AbortController();
      const request = ask({ signal: controller.signal });
      await started();
      controller.abort(new Error('enough'));
      await expect(request).rejects.toThrow('enough');
      await abortedWith('cancelled');
    });

    test('with no worker, one fails at its deadline and never runs', async () => {
      await expect(ask({ deadline: Date.now() + 100 })).rejects.toMatchObject({ code: 'deadline_exceeded' });
      let calls = 0;
      await startWorker(async () => ({ text: String(++calls) }));
      expect(await ask()).toEqual({ text: '1' });
    });

    test('one that the queue has lost fails instead of hanging', async () => {
      const enqueue = broker.enqueue.bind(broker);
      broker.enqueue = (queue, job) => enqueue(queue, job).then(() => broker.withdraw(queue, job.id));
      await expect(ask()).rejects.toMatchObject({ code: 'interrupted' });
    });

    test('a lost part fails the request instead of leaving a hole', async () => {
      await startWorker(async (payload, { send }) => (['a', 'b'].forEach(send), payload));
      const publish = broker.publish.bind(broker);
      broker.publish = async () => ((broker.publish = publish), true);
      await expect(ask()).rejects.toMatchObject({ code: 'interrupted' });
    });

    test('the broker sees no text of a payload, a part or a result', async () => {
      const seen = [];
      for (const method of ['enqueue', 'publish']) {
        const original = broker[method].bind(broker);
        broker[method] = (...call) => (seen.push(JSON.stringify(call)), original(...call));
      }
      await startWorker(async (payload, { send }) => (send(payload.text), payload));
      await client.request('ask', { text: 'Secretword' }, { caller });
      expect(seen).toHaveLength(3);
      expect(seen.join()).not.toContain('Secretword');
    });
  });

  describe('tasks', () => {
    test('wait for a worker, then run by priority and arrival, one id once', async () => {
      await dispatch('batch', { priority: 'batch' });
      await dispatch('background', { priority: 'background' });
      await dispatch('first', { id: 'same' });
      await dispatch('repeat', { id: 'same' });
      await dispatch('second');
      const order = [];
      await startWorker(async (payload) => void order.push(payload.text), { concurrency: 1 });
      await eventually(() => expect(order).toEqual(['first', 'second', 'background', 'batch']));
      await dispatch('again', { id: 'same' });
      await eventually(() => expect(order.at(-1)).toBe('again'));
    });

    test('are shared between workers, each within its concurrency', async () => {
      let [running, peak, finished] = [0, 0, 0];
      let release;
      const released = new Promise((resolve) => (release = resolve));
      const handle = async () => {
        peak = Math.max(peak, ++running);
        await released;
        await sleep(5);
        [running, finished] = [running - 1, finished + 1];
      };
      await Promise.all([startWorker(handle, { concurrency: 2 }), startWorker(handle, { concurrency: 2 })]);
      await Promise.all(Array.from({ length: 12 }, () => dispatch('t')));
      await eventually(() => expect(running).toBe(4));
      release();
      await eventually(() => expect(finished).toBe(12));
      expect(peak).toBe(4);
    });

    test('are retried while a retry may help, and then dead-lettered with a code', async () => {
      const attempts = { passing: [], lasting: [], hopeless: [] };
      await startWorker(async ({ text: kind }, { lastAttempt }) => {
        if (attempts[kind].push(lastAttempt) === 2 && kind === 'passing') return;
        throw new DomainError(kind === 'hopeless' ? 'not_found' : 'backend_unavailable', 'Secretword');
      });
      for (const kind of Object.keys(attempts)) await dispatch(kind, { id: kind });
      for (const kind of Object.keys(attempts)) await drained(kind);
      expect(attempts).toEqual({ passing: [false, false], lasting: [false, false, true], hopeless: [false] });
      expect(await broker.deadLetters('work')).toEqual([
        { id: 'lasting', name: 'task', reason: 'backend_unavailable' },
        { id: 'hopeless', name: 'task', reason: 'not_found' },
      ]);
      const counts = [
        ...(await metrics.scrape()).matchAll(/^edgeai_jobs_total{name="task",outcome="(\w+)".* (\d+)$/gm),
      ];
      expect(Object.fromEntries(counts.map(([, outcome, count]) => [outcome, Number(count)]))).toEqual({
        done: 1,
        returned: 3,
        dead: 2,
        failed: 0,
        cancelled: 0,
      });
      await dispatch('hopeless', { id: 'hopeless' });
      expect(await broker.holds('work', 'hopeless')).toBe(false);
    });

    test('that are retried by hand have all their attempts again', async () => {
      const attempts = [];
      await startWorker(async (_payload, { lastAttempt }) => {
        if (attempts.push(lastAttempt) <= 2) throw new DomainError('not_found', 'Gone.');
      });
      await dispatch('t', { id: 'dead' });
      for (let round = 0; round < 2; round++) {
        await eventually(async () => expect((await broker.counts('work')).dead).toBe(1));
        expect(await broker.retry('work', 'dead')).toBe(true);
      }
      await drained('dead');
      expect([attempts, await broker.retry('work', 'dead')]).toEqual([[false, false, false], false]);
    });

    test('count as waiting once their retry is due, though there is no worker', async () => {
      const { promise: gate, open } = gated();
      const consumer = await broker.consume('work', 1, () =>
        gate.then(() => ({ status: 'retry', reason: 'conflict' })),
      );
      await dispatch('t');
      await eventually(async () => expect((await broker.counts('work')).active).toBe(1));
      const stopped = consumer.stop();
      open();
      await stopped;
      await eventually(async () =>
        expect(await broker.counts('work')).toEqual({ waiting: 1, active: 0, delayed: 0, dead: 0 }),
      );
      expect(await broker.waitingSince('work')).toBeLessThanOrEqual(Date.now());
    });

    test('tell when the oldest was queued, even if newer ones are ahead of it', async () => {
      expect(await broker.waitingSince('work')).toBeUndefined();
      const before = Date.now();
      await dispatch('old', { id: 'old', priority: 'batch' });
      const after = Date.now();
      await sleep(5);
      for (const priority of ['interactive', 'batch']) await dispatch('new', { priority });
      const since = await broker.waitingSince('work');
      expect([since >= before, since <= after]).toEqual([true, true]);
      await broker.withdraw('work', 'old');
      expect(await broker.waitingSince('work')).toBeGreaterThan(after);
    });

    test('that are revived replace their dead letter', async () => {
      const seen = [];
      await startWorker(async (payload) => {
        if (seen.push(payload.text) === 1) throw new DomainError('not_found', 'Gone.');
      });
      await dispatch('first', { id: 'same' });
      await eventually(async () => expect(await broker.deadLetters('work')).toHaveLength(1));
      await client.revive('task', { text: 'second' }, { caller, id: 'same' });
      await drained('same');
      expect([seen, await broker.deadLetters('work')]).toEqual([['first', 'second'], []]);
    });

    test('that are revived start when unknown, and keep their place while they wait or run', async () => {
      const revive = (words, id) => client.revive('task', { text: words }, { caller, id });
      await revive('unknown', 'a');
      await dispatch('behind', { id: 'b' });
      await revive('while waiting', 'a');
      const seen = [];
      const handle = async (payload) => {
        if (seen.push(payload.text) === 1) await revive('while running', 'a');
      };
      await startWorker(handle, { concurrency: 1 });
      for (const id of ['a', 'b']) await drained(id);
      expect(seen).toEqual(['unknown', 'behind']);
    });

    test('can be cancelled while they wait and while they run', async () => {
      await dispatch('t', { id: 'waiting' });
      await client.cancel('task', 'waiting');
      expect(await broker.holds('work', 'waiting')).toBe(false);

      const { started, abortedWith } = await startHanging();
      await dispatch('t', { id: 'running' });
      await started();
      await client.cancel('task', 'running');
      await abortedWith('cancelled');
      await drained('running');
      expect(await broker.deadLetters('work')).toEqual([]);
    });

    test('do not start after their deadline, and are stopped at it', async () => {
      const { started, abortedWith } = await startHanging();
      await dispatch('t', { id: 'late', deadline: Date.now() - 1 });
      await drained('late');
      await dispatch('t', { deadline: Date.now() + 2000 });
      await started();
      await abortedWith('deadline_exceeded');
    });

    test('that outlast the drain are interrupted and go to the next worker', async () => {
      const { app, started, abortedWith } = await startHanging({ drainMs: 50 });
      await dispatch('survivor');
      await started();
      await app.close();
      await abortedWith('interrupted');
      const done = [];
      await startWorker(async (payload) => void done.push(payload.text));
      await eventually(() => expect(done).toEqual(['survivor']));
    });
  });

  describe('the slot board', () => slotBoardContract(() => broker.slots));

  test('a service with a missing or doubled handler does not start', async () => {
    await expect(startWith([])).rejects.toThrow('"task" has no handler');
    await expect(startWith([controllerFor(), controllerFor()])).rejects.toThrow('has two handlers');
  });

  test('a channel reaches each listener until it leaves, and keeps what is appended for a while', async () => {
    expect(await broker.publish('news', 'unheard')).toBe(false);
    const [early, late] = [[], []];
    const leave = await broker.subscribe('news', (message) => early.push(message));
    await broker.subscribe('news', (message) => late.push(message));
    await broker.append('news', 'one', 60_000);
    expect(await broker.publish('news', 'two')).toBe(true);
    await eventually(() => expect(early).toEqual(['one', 'two']));
    leave();
    await broker.append('news', 'three', 60_000);
    await eventually(() => expect(late).toEqual(['one', 'two', 'three']));
    expect([early.length, await broker.replay('news')]).toEqual([2, ['one', 'three']]);

    await broker.append('news', 'four', 20);
    await eventually(async () => expect(await broker.replay('news')).toEqual([]));
  });

  test('a counter counts concurrent hits exactly, and starts again after its window', async () => {
    const results = await Promise.all(Array.from({ length: 5 }, () => broker.hit('ann', 60_000)));
    expect(results.map(({ hits }) => hits).sort()).toEqual([1, 2, 3, 4, 5]);
    expect(results.every(({ resetsInMs }) => resetsInMs > 0 && resetsInMs <= 60_000)).toBe(true);
    await broker.hit('bob', 20);
    await sleep(40);
    expect((await broker.hit('bob', 20)).hits).toBe(1);
  });
}
