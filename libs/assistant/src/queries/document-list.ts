import { excerpt } from '@edgeai/schemas';
import type { Handled, Scene } from '../scene';
import { bulleted } from '../wording/lists';

const SHOWN = 30;
const ASKS_FOR_LIST =
  /^((what|which) (documents|files|pdfs) (do i have|have i (uploaded|got|saved)|did i upload)|(list|show( me)?|what are) (all )?(of )?my (documents|files|uploads))$/i;

/** Gives undefined for a question about what documents say. */
export async function documentList({ userId, documents, request }: Scene): Promise<Handled | undefined> {
  if (!ASKS_FOR_LIST.test(request)) return undefined;
  const { items, nextCursor } = await documents.list(userId, { limit: SHOWN });
  if (items.length === 0) return { reply: 'You have no documents yet.', data: [] };
  const lines = items.map(({ title, status }) => `${excerpt(title, 120)}${status === 'ready' ? '' : ` (${status})`}`);
  return { reply: bulleted(nextCursor ? `Your ${SHOWN} newest documents:` : 'Your documents:', lines), data: items };
}
