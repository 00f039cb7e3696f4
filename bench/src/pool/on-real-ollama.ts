import { setTimeout as sleep } from 'node:timers/promises';
import { startOllama, TEST_MODEL } from '@edgeai/testing';
import type { Arm, Row } from './arm';
import { directArm } from './direct-arm';
import { percentile } from '../percentile';
import { withPoolArm } from './pool-arm';
import { runLines } from './run-lines';

/** Each is one token. */
const WORDS = 'river stone light house small green water night story people winter garden road ship bird town'.split(
  ' ',
);
const GOLDEN_RATIO = 0.618;
const SAMPLES = 20;
const WINDOW = 4;

let prompts = 0;

/** No two begin alike, so none is found in the prompt cache. */
function prompt(words: number): string {
  const serial = ++prompts;
  const body = Array.from({ length: words }, (_, at) => WORDS[(serial + at * at + (at >> 3)) % WORDS.length]);
  return `${serial}. ${body.join(' ')}. Write a very long story about these.`;
}

const probe = (arm: Arm): Promise<number> => arm.chat([{ role: 'user', content: prompt(100) }], 4);

interface Load {
  part: string;
  measure: string;
  words: number;
  maxTokens: number;
  /** Chats come after a pause of up to this long, so that they meet a line at every stage. */
  pauseMs: number;
  /** Each of these waits for a whole line. */
  directSamples: number;
  most: number;
}

async function chatsBehind(arm: Arm, load: Load, window: number, count: number): Promise<number[]> {
  const over = new AbortController();
  const feed = async (): Promise<void> => {
    try {
      for (;;) await arm.bulk(prompt(load.words), load.maxTokens, over.signal);
    } catch (error) {
      if (!over.signal.aborted) throw error;
    }
  };
  const feeding = Promise.all(Array.from({ length: window }, feed));
  const sample = async (): Promise<number[]> => {
    const samples: number[] = [];
    while (samples.length < count) {
      await sleep(100 + ((samples.length * GOLDEN_RATIO + 0.1) % 1) * load.pauseMs);
      samples.push(await probe(arm));
    }
    return samples;
  };
  const [samples] = await Promise.all([sample().finally(() => over.abort()), feeding]);
  // Ollama reads on after a call is closed.
  await probe(arm);
  return samples;
}

async function latencyRows(ours: Arm, direct: Arm, parts: readonly string[]): Promise<Row[]> {
  const idle = { ours: [] as number[], direct: [] as number[] };
  while (idle.ours.length < SAMPLES / 2) {
    idle.ours.push(await probe(ours));
    idle.direct.push(await probe(direct));
  }
  const [oursIdle, directIdle] = [percentile(idle.ours, 0.5), percentile(idle.direct, 0.5)];
  const rows: Row[] = [
    {
      measure: 'First token, idle, p50',
      on: 'real Ollama',
      ours: `${oursIdle.toFixed(0)} ms`,
      direct: `${directIdle.toFixed(0)} ms`,
      target: '',
    },
  ];
  const loads: Load[] = [
    {
      part: 'answers',
      measure: 'Behind long answers, p95',
      words: 10,
      maxTokens: 300,
      pauseMs: 2000,
      directSamples: 4,
      most: 1.5,
    },
    {
      part: 'prompts',
      measure: 'Behind 2,000-token prompts, p95',
      words: 2000,
      maxTokens: 16,
      pauseMs: 3000,
      directSamples: 1,
      most: 4,
    },
  ];
  for (const load of loads.filter(({ part }) => parts.includes(part))) {
    const samples = await chatsBehind(ours, load, WINDOW, SAMPLES);
    const ratio = percentile(samples, 0.95) / oursIdle;
    // With one line in flight, which is the best case for Ollama.
    const directRatio = percentile(await chatsBehind(direct, load, 1, load.directSamples), 0.95) / directIdle;
    rows.push({
      measure: load.measure,
      on: 'real Ollama',
      ours: `${ratio.toFixed(2)} × idle (slowest ${(Math.max(...samples) / oursIdle).toFixed(2)})`,
      direct: `${directRatio.toFixed(1)} × idle`,
      target: `≤ ${load.most}`,
      met: ratio <= load.most,
    });
  }
  return rows;
}

async function throughputRow(
  measure: string,
  ours: Arm,
  direct: Arm,
  lines: () => string[],
  maxTokens: number,
): Promise<Row> {
  const speeds = new Map<Arm, number>();
  // In mirrored order, so that a drift of the machine's speed favours neither. Lines are new each time, or one
  // could be in the prompt cache.
  for (const arm of [direct, ours, ours, direct, ours, direct, direct, ours]) {
    speeds.set(arm, (speeds.get(arm) ?? 0) + (await runLines(arm, lines(), maxTokens, WINDOW)) / 4);
  }
  const [own = 0, theirs = 0] = [speeds.get(ours), speeds.get(direct)];
  const share = own / theirs;
  const speed = (tokens: number): string => `${tokens.toPrecision(3)} tokens/s`;
  return {
    measure,
    on: 'real Ollama',
    ours: `${speed(own)}, ${(100 * share).toFixed(1)}%`,
    direct: speed(theirs),
    target: '≥ 95%',
    met: share >= 0.95,
  };
}

async function throughputRows(ours: Arm, direct: Arm): Promise<Row[]> {
  const lines = (count: number, words: number): string[] => Array.from({ length: count }, () => prompt(words));
  return [
    await throughputRow('Batch throughput, short prompts', ours, direct, () => lines(4, 10), 100),
    await throughputRow('Batch throughput, 500-token prompts', ours, direct, () => lines(2, 500), 16),
  ];
}

export async function onRealOllama(parts: readonly string[]): Promise<Row[]> {
  const ollama = await startOllama();
  const direct = directArm([ollama.url], TEST_MODEL);
  try {
    return await withPoolArm(`cpu=${ollama.url}`, TEST_MODEL, async (ours) => {
      for (const arm of [direct, ours, ours]) await probe(arm);
      return [
        ...(parts.includes('answers') || parts.includes('prompts') ? await latencyRows(ours, direct, parts) : []),
        ...(parts.includes('throughput') ? await throughputRows(ours, direct) : []),
      ];
    });
  } finally {
    await ollama.remove();
  }
}
