import { newConnectionSchema } from '@edgeai/people';
import { defineTool } from '../tool';

export const addPerson = defineTool({
  name: 'add_person',
  description: "Adds a person to the user's contacts. A birthday is YYYY-MM-DD, or --MM-DD without a year.",
  input: newConnectionSchema.pick({
    name: true,
    emails: true,
    phones: true,
    company: true,
    category: true,
    birthday: true,
    notes: true,
  }),
  writes: true,
  run: async (input, { userId, connections }) => `Added ${(await connections.create(userId, input)).name}.`,
});
