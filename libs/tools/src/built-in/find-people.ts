import type { Connection } from '@edgeai/people';
import { distinctById, excerpt, freeText, wordsOf } from '@edgeai/schemas';
import { z } from 'zod';
import { defineTool, type ToolContext } from '../tool';

const LISTED = 20;

function lineOf({ name, company, category, emails, phones, birthday, lastContactAt, notes }: Connection): string {
  const details = [company, category, ...emails, ...phones, birthday && `birthday ${birthday}`];
  const more = [
    lastContactAt && `last contact ${lastContactAt.slice(0, 10)}`,
    notes && `notes: ${excerpt(notes, 300)}`,
  ];
  return `- ${[name, ...details, ...more].filter(Boolean).join('; ')}`;
}

async function matching(query: string, { userId, connections }: ToolContext): Promise<Connection[]> {
  const words = wordsOf(query);
  if (words.length === 0) return (await connections.list(userId, { limit: LISTED + 1 })).items;
  const [inFull, ...others] = await Promise.all([
    connections.withNameAmong(userId, [words.join(' ')], LISTED + 1),
    connections.workingAt(userId, query, LISTED + 1),
    connections.inCategory(userId, query, LISTED + 1),
  ]);
  const found = distinctById([inFull, ...others].flat());
  return found.length > 0 ? found : connections.withNameAmong(userId, words, LISTED + 1);
}

export const findPeople = defineTool({
  name: 'find_people',
  description: "Looks up the user's contacts, with their details and notes.",
  input: z.object({ query: freeText(200).optional().describe('A name, company or category') }),
  cue: ({ request, namesPerson }) => namesPerson || /\bmy (contacts|connections|address book)\b/i.test(request),
  async run({ query = '' }, context) {
    const people = await matching(query, context);
    const more = people.length > LISTED ? ['There are more.'] : [];
    return [...people.slice(0, LISTED).map(lineOf), ...more].join('\n') || 'Nobody was found.';
  },
});
