import { setTimeout as sleep } from 'node:timers/promises';
import type { ChatMessage } from '@edgeai/schemas';
import { type SimulatedNode, startSimulatedNode } from '@edgeai/testing';
import { Random } from '../random';
import type { Arm, Row } from './arm';
import { directArm } from './direct-arm';
import { percentile } from '../percentile';
import { withPoolArm } from './pool-arm';
import { runLines } from './run-lines';

const MODEL = 'llama3.2:3b';
const NODES = 8;
const MS_A_TOKEN = 20;
const LINE_TOKENS = 25;
const LINES_A_NODE = 12;
const CHAT_SLOTS = 4;
const TURN_TOKENS = 25;
const FIRST_TOKEN_SAMPLES = 100;

async function withNodes<Result>(
  count: number,
  slots: number,
  measure: (arm: Arm, nodes: SimulatedNode[]) => Promise<Result>,
): Promise<{ ours: Result; direct: Result }> {
  const nodes = await Promise.all(Array.from({ length: count }, () => startSimulatedNode(slots, MS_A_TOKEN)));
  const urls = nodes.map(({ url }) => url);
  for (const node of nodes) node.loaded = [MODEL];
  try {
    const pools = `cpu=${urls.map((url) => `${url}?slots=${slots}`).join()}`;
    const ours = await withPoolArm(pools, MODEL, (arm) => measure(arm, nodes));
    return { ours, direct: await measure(directArm(urls, MODEL), nodes) };
  } finally {
    await Promise.all(nodes.map((node) => node.stop()));
  }
}

async function throughput(arm: Arm, { length }: SimulatedNode[]): Promise<number> {
  const run = (lines: number): Promise<number> =>
    runLines(arm, Array<string>(lines * length).fill('Go on.'), LINE_TOKENS, 2 * length);
  await run(2);
  return run(LINES_A_NODE);
}

async function medianFirstToken(arm: Arm): Promise<number> {
  const samples: number[] = [];
  while (samples.length < FIRST_TOKEN_SAMPLES) samples.push(await arm.chat([{ role: 'user', content: 'Hello' }], 1));
  return percentile(samples, 0.5);
}

/** The share of follow-ups that went to the node of the turn before. Pauses are set so that half the slots are busy. */
async function warmShare(arm: Arm, nodes: SimulatedNode[], conversations: number, turns: number): Promise<number> {
  const random = new Random(conversations);
  const meanPauseMs = TURN_TOKENS * MS_A_TOKEN * (conversations / ((NODES * CHAT_SLOTS) / 2) - 1);
  const talk = async (_: unknown, index: number): Promise<number> => {
    const messages: ChatMessage[] = [];
    let [warm, last] = [0, -1];
    for (let turn = 0; turn < turns; turn++) {
      await sleep(2 * meanPauseMs * random.next());
      const content = `Turn ${turn} of conversation ${index} of ${conversations}`;
      messages.push({ role: 'user', content });
      await arm.chat(messages, TURN_TOKENS);
      messages.push({ role: 'assistant', content: 'Yes.' });
      const node = nodes.findIndex(({ chats }) => chats.some((chat) => chat.messages?.at(-1)?.content === content));
      if (node === last) warm++;
      last = node;
    }
    return warm;
  };
  for (const node of nodes) node.requests.length = 0;
  const warm = await Promise.all(Array.from({ length: conversations }, talk));
  return warm.reduce((sum, each) => sum + each) / (conversations * (turns - 1));
}

export async function onSimulatedNodes(): Promise<Row[]> {
  const on = 'simulated nodes';
  const one = await withNodes(1, 1, async (arm, nodes) => ({
    speed: await throughput(arm, nodes),
    ms: await medianFirstToken(arm),
  }));
  const all = await withNodes(NODES, 1, throughput);
  const gain = (arm: 'ours' | 'direct'): number => all[arm] / one[arm].speed;
  const crowds = [
    { conversations: 32, turns: 12 },
    { conversations: 96, turns: 6 },
  ];
  const warm = await withNodes(NODES, CHAT_SLOTS, async (arm, nodes) => {
    const shares: number[] = [];
    for (const { conversations, turns } of crowds) shares.push(await warmShare(arm, nodes, conversations, turns));
    return shares;
  });
  const percent = (share = NaN): string => `${(100 * share).toFixed(1)}%`;
  return [
    {
      measure: 'First token, idle, p50',
      on,
      ours: `${one.ours.ms.toFixed(1)} ms`,
      direct: `${one.direct.ms.toFixed(1)} ms`,
      target: '',
    },
    {
      measure: `Throughput of ${NODES} nodes`,
      on,
      ours: `${gain('ours').toFixed(2)} × one`,
      direct: `${gain('direct').toFixed(2)} × one`,
      target: '≥ 7.2',
      met: gain('ours') >= 7.2,
    },
    ...crowds.map(({ conversations }, at): Row => ({
      measure: `Warm follow-ups, ${conversations} conversations`,
      on,
      ours: percent(warm.ours[at]),
      direct: percent(warm.direct[at]),
      target: '≥ 90%',
      met: (warm.ours[at] ?? 0) >= 0.9,
    })),
  ];
}
