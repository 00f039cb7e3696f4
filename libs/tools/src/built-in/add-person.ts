import { DomainError } from '@edgeai/errors';
import { newConnectionSchema } from '@edgeai/people';
import { fold, wordsOf } from '@edgeai/schemas';
import { defineTool } from '../tool';

const NAMESAKES = 100;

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
  async run(input, { userId, connections }) {
    const namesakes = await connections.withNameAmong(userId, [wordsOf(input.name).join(' ')], NAMESAKES);
    if (namesakes.some(({ name }) => fold(name) === fold(input.name))) {
      throw new DomainError('duplicate', 'The user has a contact of that name already. Nothing was added.');
    }
    return `Added ${(await connections.create(userId, input)).name}.`;
  },
});
