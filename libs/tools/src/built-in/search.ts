import { MAX_QUERY_CHARACTERS, requiredText, searchKindSchema } from '@edgeai/schemas';
import { z } from 'zod';
import { defineTool } from '../tool';

const HITS = 5;

export const search = defineTool({
  name: 'search',
  description: "Searches the user's documents, journal, notes, chats and remembered facts.",
  input: z.object({ query: requiredText(MAX_QUERY_CHARACTERS), kind: searchKindSchema.optional() }),
  cue: ({ request }) => /\bmy (documents?|files?|pdfs?|notes|journal|diary|voice notes?)\b/i.test(request),
  async run({ query, kind }, context) {
    const sources = await context.search({ query, in: kind && [kind], limit: HITS });
    const lines = sources.map(({ kind: found, title, page, at, text }) => {
      const origin = [
        found,
        found === 'documents' || found === 'connections' ? title : at?.slice(0, 10),
        page && `page ${page}`,
      ];
      return `- ${origin.filter(Boolean).join(', ')}: ${text.replace(/\s+/g, ' ')}`;
    });
    return { text: lines.join('\n') || 'Nothing was found.', sources };
  },
});
