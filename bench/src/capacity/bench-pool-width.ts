import { setTimeout as sleep } from 'node:timers/promises';
import { FakeOllama, type HeldAnswer, type ManagedProcess, startEdgeai } from '@edgeai/testing';
import { clockOf, CpuMeter } from './cpu-meter';
import { type Cluster, withCluster } from './with-cluster';

const WIDTHS = [16, 160, 640];
const [NODES, SLOTS_A_NODE] = [41, 16];
const [GAP_MS, MEASURED_CALLS] = [100, 200];

/** Calls come at one rate and answer with one token, so only the number in flight differs between the widths. */
async function measureWidths(
  { deployment, settings }: Cluster,
  nodes: FakeOllama[],
  second: ManagedProcess,
): Promise<void> {
  const held: HeldAnswer[] = [];
  let [width, arrived] = [0, 0];
  const release = (): void => {
    for (const answer of held.splice(0, Math.max(0, held.length - width))) {
      answer.send('Yes.');
      answer.finish();
    }
  };
  for (const node of nodes) {
    node.alwaysAnswer((answer) => {
      arrived++;
      held.push(answer);
      release();
    });
  }

  const users = await Promise.all(Array.from({ length: NODES }, () => deployment.user()));
  const calls: Promise<{ status: number } | undefined>[] = [];
  let answered = 0;
  const send = async (count: number): Promise<number> => {
    for (let sent = 0; sent < count; sent++) {
      const body = { model: settings.EDGEAI_MODEL, messages: [{ role: 'user', content: `Call ${calls.length}` }] };
      const call = users[calls.length % NODES]?.send('POST', '/v1/chat/completions', body);
      calls.push(Promise.resolve(call).finally(() => answered++));
      await sleep(GAP_MS);
    }
    while (arrived < calls.length && answered + held.length < calls.length) await sleep(GAP_MS);
    return count;
  };

  const inference = clockOf(deployment.process('inference'), second);
  const meter = new CpuMeter({ inference, Redis: clockOf(deployment.redis?.process) });
  const rows = [];
  for (width of WIDTHS) {
    await send(Math.max(width - held.length, MEASURED_CALLS));
    rows.push({ inFlight: held.length, ...(await meter.measure(() => send(MEASURED_CALLS))) });
  }
  width = 0;
  release();
  const failed = (await Promise.all(calls)).filter((answer) => answer?.status !== 200);
  if (failed.length > 0) throw new Error(`${failed.length} calls failed, the first with ${JSON.stringify(failed[0])}`);
  console.log(`CPU milliseconds for each model call, with two workers and ${NODES} nodes`);
  console.table(rows);
}

export async function benchPoolWidth(): Promise<void> {
  const nodes = await Promise.all(Array.from({ length: NODES }, () => FakeOllama.start()));
  const EDGEAI_POOLS = `gpu=${nodes.map(({ url }) => `${url}?slots=${SLOTS_A_NODE}`).join()}`;
  try {
    await withCluster({ EDGEAI_MODE: 'ollama', EDGEAI_POOLS }, async (cluster) => {
      const second = await startEdgeai(['serve', 'inference'], cluster.deployment.environment);
      await measureWidths(cluster, nodes, second.process).finally(() => second.process.stop());
    });
  } finally {
    await Promise.all(nodes.map((node) => node.stop()));
  }
}
