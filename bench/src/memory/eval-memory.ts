// Plays labelled conversations through the API and scores the facts that are kept:
// npm run eval:memory -- [FILE] [--model] [--cluster] [--faults]
import type { Fact } from '@edgeai/memory';
import type { Page } from '@edgeai/schemas';
import { type Deployment, startOllama, TEST_MODEL } from '@edgeai/testing';
import pLimit from 'p-limit';
import { readJsonLines } from '../read-json-lines';
import { share } from '../share';
import { withDeployment } from '../with-deployment';
import { type Labelled, labelledSchema, type Played, scoreOf } from './score';

const LEARNING_LIMIT_MS = 600_000;

const file = process.argv.slice(2).find((each) => !each.startsWith('--')) ?? 'bench/src/memory/held-out.jsonl';
const conversations = readJsonLines(file, labelledSchema);
const ollama = process.argv.includes('--model') ? await startOllama() : undefined;

async function play(
  deployment: Deployment,
  { messages }: Labelled,
  inTurn: ReturnType<typeof pLimit>,
): Promise<Played> {
  const user = await deployment.user();
  const turns = new Map<string, string>();
  await inTurn(async () => {
    let conversationId: string | undefined;
    for (const message of messages) {
      // With no model a general question is a 503, and is learned from all the same.
      const { status, headers } = await user.send('POST', '/api/edgeai/command', { message, conversationId });
      if (![200, 503].includes(status)) console.error(`A message was answered with HTTP ${status}`);
      turns.set(headers.get('x-turn-id') ?? '', message);
      conversationId = headers.get('x-conversation-id') ?? undefined;
    }
  });
  await user.settled(LEARNING_LIMIT_MS);
  return { turns, facts: ((await user.get('/api/knowledge?stale=true')) as Page<Fact>).items };
}

const model = ollama && { EDGEAI_MODE: 'ollama', OLLAMA_URL: ollama.url, EDGEAI_MODEL: TEST_MODEL };
// Replies are not scored, so they are kept short.
const settings = {
  EDGEAI_LEARN_IDLE_SECONDS: '2',
  EDGEAI_MODEL_THREADS: '1',
  EDGEAI_REPLY_TOKENS: '8',
  EDGEAI_TOOL_STEPS: '0',
};
try {
  await withDeployment(
    async (deployment) => {
      const inTurn = pLimit(ollama ? 1 : 8);
      const scores = await pLimit(32).map(conversations, async (labelled) => ({
        id: labelled.id,
        ...scoreOf(labelled, await play(deployment, labelled, inTurn)),
      }));
      console.log(`${conversations.length} conversations, ${ollama ? `with ${TEST_MODEL}` : 'with no model'}`);
      const measures = {
        precision: 'Stored facts that are right',
        plain: 'Plainly stated facts that were stored',
        other: 'Other facts that were stored',
        corrections: 'Corrections that leave exactly the new value',
        quotes: 'Facts whose quote is in their turn',
        categories: 'Found facts in the labelled category',
      } as const;
      for (const [measure, title] of Object.entries(measures) as [keyof typeof measures, string][]) {
        const checks = scores.flatMap((score) => score[measure].map((check) => ({ id: score.id, ...check })));
        console.log(`${title}: ${share(checks.filter(({ isMet }) => isMet).length, checks.length)}`);
        if (!process.argv.includes('--faults')) continue;
        for (const { id, what } of checks.filter(({ isMet }) => !isMet)) console.log(`  ${id}: ${what}`);
      }
    },
    { ...settings, ...model, EDGEAI_RECONCILE_SECONDS: '1' },
  );
} finally {
  await ollama?.remove();
}
