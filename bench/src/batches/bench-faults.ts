import type { Deployment } from '@edgeai/testing';
import { BatchDriver, isFlawless } from './batch-driver';
import { tellRedis } from './tell-redis';
import { withNodes } from './with-nodes';

const LINES = 10_000;
const NODES = 3;
const ANSWER_MILLISECONDS = 5;

async function replace(
  deployment: Deployment,
  role: 'intent-router' | 'inference',
  signal: NodeJS.Signals,
): Promise<void> {
  await deployment.halt(signal, role);
  await deployment.launch();
}

/** Whether every line comes out once while the cluster is damaged. */
export function benchFaults(): Promise<boolean> {
  return withNodes(NODES, true, async (deployment, nodes) => {
    for (const node of nodes) node.delayMs = ANSWER_MILLISECONDS;
    const busiest = (): (typeof nodes)[number] | undefined =>
      nodes.toSorted((one, other) => other.fake.chats.length - one.fake.chats.length)[0];
    const faults = Object.entries({
      'the batch worker is killed': () => replace(deployment, 'intent-router', 'SIGKILL'),
      'the inference worker is killed': () => replace(deployment, 'inference', 'SIGKILL'),
      'the busiest node dies': () => busiest()?.fake.stop(),
      'Redis is emptied': () => tellRedis(deployment, 'FLUSHALL'),
      'the batch worker is stopped': () => replace(deployment, 'intent-router', 'SIGTERM'),
      'both are killed and Redis is emptied': async () => {
        await Promise.all([deployment.halt('SIGKILL', 'intent-router'), deployment.halt('SIGKILL', 'inference')]);
        await tellRedis(deployment, 'FLUSHALL');
        await deployment.launch();
      },
    });

    const began = performance.now();
    const seconds = (): number => Math.round((performance.now() - began) / 1000);
    const driver = await BatchDriver.submit(deployment, LINES);
    let wasRunning = true;
    for (const [at, [fault, cause]] of faults.entries()) {
      const { status, request_counts: counts } = await driver.reach((at + 1) / (faults.length + 1));
      wasRunning &&= status === 'in_progress';
      console.log(`${seconds()} s, ${counts?.completed ?? 0} lines: ${fault}`);
      await cause();
    }
    const audit = await driver.audit();
    const modelCalls = nodes.reduce((sum, { fake }) => sum + fake.chats.length, 0);
    console.table([{ lines: LINES, ...audit, modelCalls, seconds: seconds() }]);
    return wasRunning && isFlawless(audit);
  });
}
