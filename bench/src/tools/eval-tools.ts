import { parseArgs } from 'node:util';
import { parseInput } from '@edgeai/schemas';
import { startOllama, TEST_MODEL } from '@edgeai/testing';
import OpenAI from 'openai';
import { z } from 'zod';
import { readJsonLines } from '../read-json-lines';
import { share } from '../share';
import { withDeployment } from '../with-deployment';
import { type Arm, CONTEXT_TOKENS, direct, throughEdgeai } from './arms';
import { rowSchema } from './bfcl';
import { judge } from './judge';

const TARGET = 0.95;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { limit: { type: 'string' }, verbose: { type: 'boolean' }, cluster: { type: 'boolean' } },
});
const limit = parseInput(z.coerce.number().int().positive().optional(), options.limit, '--limit');
const rows = readJsonLines(positionals[0], rowSchema).slice(0, limit);

/** Prints an arm's line, and gives its share of valid calls. */
async function measure(title: string, arm: Arm): Promise<number> {
  const began = performance.now();
  let [valid, right] = [0, 0];
  for (const row of rows) {
    const call = await arm(row);
    const verdict = judge(call, row);
    valid += Number(verdict.valid);
    right += Number(verdict.right);
    if (options.verbose) console.log(JSON.stringify({ id: row.id, ...verdict, call }));
  }
  const seconds = ((performance.now() - began) / 1000 / rows.length).toFixed(1);
  console.log(
    `${title}: schema-valid ${share(valid, rows.length)}, right ${share(right, rows.length)}, ${seconds} s a row`,
  );
  return valid / rows.length;
}

const ollama = await startOllama();
const settings = {
  EDGEAI_MODE: 'ollama',
  OLLAMA_URL: ollama.url,
  EDGEAI_MODEL: TEST_MODEL,
  EDGEAI_MODEL_THREADS: '1',
  EDGEAI_CONTEXT_TOKENS: String(CONTEXT_TOKENS),
};
try {
  await withDeployment(async (deployment) => {
    const client = new OpenAI({
      baseURL: `${deployment.url()}/v1`,
      apiKey: (await deployment.user()).token,
      maxRetries: 0,
    });
    const valid = await measure('Through /v1, tool_choice "required"', throughEdgeai(client));
    if (valid < TARGET) process.exitCode = 1;
  }, settings);
  await measure('Ollama, the function in the prompt', direct(ollama.url, false));
  await measure('Ollama, and its schema as the format', direct(ollama.url, true));
} finally {
  await ollama.remove();
}
