import { once } from 'node:events';
import { createLogger, Metrics, noTracer } from '@edgeai/telemetry';
import { eventually } from '@edgeai/testing';
import { z } from 'zod';
import { InProcessBroker } from './in-process/in-process-broker';
import { JobClient, JobObserver, JobServer } from './index';
import { keyring } from './keyring.fixture';

const logger = createLogger('test', 'silent');
const caller = { userId: 'ann', requestId: 'request-1' };
const jobs = {
  slow: { queue: 'first', payload: z.object({}), attempts: 1 },
  ask: { queue: 'second', payload: z.object({}), result: z.string() },
};

test('a request that outlasts the drain does not come back to the worker that is leaving', async () => {
  const broker = new InProcessBroker();
  const client = new JobClient(jobs, broker, keyring, logger);
  const observer = new JobObserver(await Metrics.open('test', logger), noTracer);
  const serve = async (queues, handlers) => {
    const server = new JobServer({ jobs, queues, drainMs: 0, broker, keyring, logger, observer });
    for (const [name, handler] of Object.entries(handlers)) server.addHandler(name, handler);
    await new Promise((resolve) => server.listen(resolve));
    return server;
  };
  let [asked, endSlow] = [0, undefined];
  const leaving = await serve(
    { first: 1, second: 1 },
    {
      slow: () => new Promise((resolve) => (endSlow = resolve)),
      ask: async (_payload, { signal }) => {
        if (++asked === 1) await once(signal, 'abort');
        signal.throwIfAborted();
        return 'the one that leaves';
      },
    },
  );
  await client.dispatch('slow', {}, { caller });
  const answer = client.request('ask', {}, { caller });
  await eventually(() => expect([asked, endSlow]).toEqual([1, expect.any(Function)]));

  const closed = leaving.close();
  await eventually(async () => expect(asked > 1 || (await broker.counts('second')).waiting > 0).toBe(true));
  const next = await serve({ second: 1 }, { ask: async () => 'the next' });
  expect(await answer).toBe('the next');
  endSlow();
  await Promise.all([closed, next.close(), client.close()]);
  await broker.close();
});
