import { setTimeout as sleep } from 'node:timers/promises';
import { FakeOllama, type HeldAnswer } from './fake-ollama';

export type SimulatedNode = FakeOllama;

const TOKENS_A_WRITE = 10;

/**
 * A node that takes time and no CPU. Like Ollama it serves as many calls at once as it has slots, and queues the rest.
 * Every answer is as long as it is allowed to be.
 */
export async function startSimulatedNode(slots: number, msAToken: number): Promise<SimulatedNode> {
  const node = await FakeOllama.start();
  const queue: HeldAnswer[] = [];
  let free = slots;
  const serve = async (): Promise<void> => {
    free--;
    for (let answer = queue.shift(); answer; answer = queue.shift()) {
      const began = performance.now();
      const tokens = answer.body.options?.num_predict ?? 0;
      for (let sent = 0; sent < tokens && !answer.response.destroyed;) {
        const count = Math.min(TOKENS_A_WRITE, tokens - sent);
        sent += count;
        await sleep(Math.max(0, began + sent * msAToken - performance.now()));
        answer.send(...Array<string>(count).fill('word '));
      }
      answer.finish('length');
    }
    free++;
  };
  node.alwaysAnswer((answer) => {
    queue.push(answer);
    if (free > 0) void serve();
  });
  return node;
}
