import type { Arm } from './arm';

/** Runs the prompts with this many in flight, and gives the tokens of their answers a second. */
export async function runLines(
  arm: Arm,
  prompts: readonly string[],
  maxTokens: number,
  window: number,
): Promise<number> {
  const began = performance.now();
  const lines = prompts.values();
  const feed = async (): Promise<number> => {
    let tokens = 0;
    for (const prompt of lines) tokens += await arm.bulk(prompt, maxTokens);
    return tokens;
  };
  const tokens = (await Promise.all(Array.from({ length: window }, feed))).reduce((sum, each) => sum + each);
  return tokens / ((performance.now() - began) / 1000);
}
