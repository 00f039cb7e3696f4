import { freeText, MAX_QUERY_CHARACTERS } from '@edgeai/schemas';
import { z } from 'zod';
import { defineTool, type ToolContext } from '../tool';

const LISTED = 100;

async function about(query: string, { userId, memory, search }: ToolContext): Promise<{ id: string }[]> {
  await memory.learner.catchUp(userId);
  if (query.trim() === '') return (await memory.knowledge.list(userId, { limit: LISTED })).items;
  const ids = async (limit: number): Promise<string[]> =>
    (await search({ query, in: ['knowledge'], limit })).map(({ id }) => id);
  return memory.recall.choose(userId, { message: query, search: ids, fill: true });
}

export const recallFacts = defineTool({
  name: 'recall_facts',
  description:
    'Gives what is remembered about the user, in their own words: the newest facts, or those most relevant to a query.',
  input: z.object({ query: freeText(MAX_QUERY_CHARACTERS).optional() }),
  async run({ query = '' }, context) {
    const facts = await context.memory.recall.use(context.userId, await about(query, context));
    return facts.map(({ fact }) => `- ${fact}`).join('\n') || 'Nothing is remembered.';
  },
});
