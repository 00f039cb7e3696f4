import { startOllama, TEST_MODEL } from '@edgeai/testing';
import { z } from 'zod';
import { clockOf, rounded } from './cpu-meter';
import { prose } from './workloads';

const counts = z.object({ prompt_eval_count: z.number(), eval_count: z.number() });

/** Counts the tokens of prompts that were sent, by kind, and times the test model on one thread. */
export async function onRealModel(prompts: Record<string, unknown[]>): Promise<void> {
  const ollama = await startOllama();
  const clock = clockOf(ollama.process);
  const chat = async (messages: unknown, tokens: number): Promise<{ read: number; written: number; ms: number }> => {
    const options = { num_predict: tokens, num_thread: 1, temperature: 0 };
    const body = JSON.stringify({ model: TEST_MODEL, messages, options, stream: false });
    const began = clock();
    const answer = counts.parse(await (await fetch(`${ollama.url}/api/chat`, { method: 'POST', body })).json());
    return { read: answer.prompt_eval_count, written: answer.eval_count, ms: clock() - began };
  };
  try {
    for (const [kind, some] of Object.entries(prompts)) {
      const sizes = [];
      for (const messages of some) sizes.push((await chat(messages, 1)).read);
      const mean = rounded(sizes.reduce((sum, size) => sum + size, 0) / sizes.length);
      console.log(`Prompt tokens over one conversation, ${kind}: ${sizes.join(', ')}; mean ${mean}`);
    }
    const messages = [{ role: 'user', content: `${prose(500, 1).join('')}\n\nWrite a long story with these words.` }];
    const reading = await chat(messages, 1);
    // The prompt is cached now.
    const writing = await chat(messages, 150);
    const [reads, writes] = [reading.read / reading.ms, writing.written / writing.ms].map((rate) =>
      rounded(rate * 1000),
    );
    console.log(`${TEST_MODEL} reads ${reads ?? 0} and writes ${writes ?? 0} tokens in a second of CPU`);
  } finally {
    await ollama.remove();
  }
}
