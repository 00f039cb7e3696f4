import type { Document } from '@edgeai/documents';
import { DomainError } from '@edgeai/errors';
import { fold, MAX_PAGE_SIZE, requiredText, searchTerms } from '@edgeai/schemas';
import { z } from 'zod';
import { defineTool, type ToolContext } from '../tool';

/** About 600 tokens. */
const PART_CHARACTERS = 2000;
const OF_NO_TITLE = searchTerms('document file pdf');

/** The best title among the newest documents, or else the best hit of a search. */
async function documentCalled(
  title: string,
  { userId, documents, search }: ToolContext,
): Promise<Pick<Document, 'id' | 'title'>> {
  const wanted = searchTerms(title).filter((term) => !OF_NO_TITLE.includes(term));
  const { items } = await documents.list(userId, { limit: MAX_PAGE_SIZE });
  const hasAll = ({ title: own, fileName }: Document): boolean => {
    const present = searchTerms(`${own} ${fileName ?? ''}`);
    return wanted.every((term) => present.includes(term));
  };
  const found =
    items.find((each) => each.id === title || fold(each.title) === fold(title)) ??
    items.find(hasAll) ??
    (await search({ query: title, in: ['documents'], limit: 1 }))[0];
  if (!found) throw new DomainError('not_found', 'The user has no such document.');
  return found;
}

export const readDocument = defineTool({
  name: 'read_document',
  description: "Reads one of the user's documents, a part at a time.",
  input: z.object({ title: requiredText(500), part: z.int().min(1).max(30_000).optional() }),
  cue: ({ request }) =>
    /\b(summari[sz]e|summary|read|open|outline|review|gist)\b.*(\bmy \w|\bthe\b.*\b(document|file|pdf|upload)s?\b|\w\.(pdf|docx|md|txt|html?)\b)/i.test(
      request,
    ),
  async run({ title: given, part = 1 }, context) {
    const { id, title } = await documentCalled(given, context);
    const { text, hasMore } = await context.documents.read(
      context.userId,
      id,
      (part - 1) * PART_CHARACTERS,
      PART_CHARACTERS,
    );
    if (text === '') return `"${title}" has no part ${part}.`;
    const sources = [{ kind: 'documents', id, title, text, score: 1 } as const];
    return { text: `"${title}", part ${part}${hasMore ? ' (more follows)' : ''}:\n${text}`, sources };
  },
});
