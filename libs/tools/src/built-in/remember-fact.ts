import { newFactSchema } from '@edgeai/memory';
import { defineTool } from '../tool';

export const rememberFact = defineTool({
  name: 'remember_fact',
  description: 'Remembers one lasting fact that the user stated, in the first person: "I live in Porto".',
  input: newFactSchema.pick({ fact: true }),
  writes: true,
  run: async (input, { userId, memory }) => `Remembered: ${(await memory.knowledge.create(userId, input)).fact}`,
});
