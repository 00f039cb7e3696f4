import { setTimeout as sleep } from 'node:timers/promises';
import { FakeOllama, startEdgeai } from '@edgeai/testing';
import { clockOf, type Costs, CpuMeter } from './cpu-meter';
import { withCluster } from './with-cluster';

const WIDTHS = [16, 160, 640];
const SLOTS_A_NODE = 16;
const [GAP_MS, MEASURED_CALLS] = [100, 200];

/** Calls come at one rate and answer with one token, so only the number in flight differs between the widths. */
async function costsAt(width: number): Promise<Costs> {
  const nodes = await Promise.all(Array.from({ length: width / SLOTS_A_NODE + 1 }, () => FakeOllama.start()));
  const ending = new AbortController();
  const held: (() => void)[] = [];
  for (const node of nodes) {
    node.alwaysAnswer((answer) => {
      held.push(() => {
        answer.send('Yes.');
        answer.finish();
      });
      while (held.length > (ending.signal.aborted ? 0 : width)) held.shift()?.();
    });
  }
  const EDGEAI_POOLS = `gpu=${nodes.map(({ url }) => `${url}?slots=${SLOTS_A_NODE}`).join()}`;
  let costs: Costs = {};
  try {
    await withCluster({ EDGEAI_MODE: 'ollama', EDGEAI_POOLS }, async ({ deployment, settings }) => {
      const second = await startEdgeai(['serve', 'inference'], deployment.environment);
      try {
        const users = await Promise.all(Array.from({ length: width }, () => deployment.user()));
        const calls: Promise<number | undefined>[] = [];
        const send = async (count: number): Promise<number> => {
          for (let sent = 0; sent < count; sent++, await sleep(GAP_MS)) {
            const body = {
              model: settings.EDGEAI_MODEL,
              messages: [{ role: 'user', content: `Call ${calls.length}` }],
            };
            const answer = users[calls.length % width]?.send('POST', '/v1/chat/completions', body);
            calls.push(Promise.resolve(answer).then((ended) => ended?.status));
          }
          return count;
        };
        await send(Math.max(width, MEASURED_CALLS));
        const inference = clockOf(deployment.process('inference'), second.process);
        const meter = new CpuMeter({ inference, Redis: clockOf(deployment.redis?.process) });
        costs = { ...(await meter.measure(() => send(MEASURED_CALLS))), inFlight: held.length };
        ending.abort();
        for (const finish of held.splice(0)) finish();
        const failed = (await Promise.all(calls)).filter((status) => status !== 200);
        if (failed.length > 0) throw new Error(`${failed.length} calls failed, the first with ${String(failed[0])}`);
      } finally {
        await second.process.stop();
      }
    });
  } finally {
    await Promise.all(nodes.map((node) => node.stop()));
  }
  return costs;
}

export async function benchPoolWidth(): Promise<void> {
  const rows = [];
  for (const width of WIDTHS) rows.push(await costsAt(width));
  console.log('CPU milliseconds for each model call on two workers, by the number of calls in flight');
  console.table(rows);
}
