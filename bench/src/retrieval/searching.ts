import { DomainError } from '@edgeai/errors';
import type { Hit, SearchStatus } from '@edgeai/schemas';
import { type ApiClient, type Deployment, realEmbedder } from '@edgeai/testing';
import pLimit from 'p-limit';
import { withDeployment } from '../with-deployment';
import type { Corpus } from './corpus';

const isLexical = process.argv.includes('--lexical');
const INDEXING_LIMIT_MS = 3 * 3_600_000;

/** With the built-in embedding model, or with none for `--lexical`. */
export function withSearch(measure: (deployment: Deployment) => Promise<void>): Promise<void> {
  return withDeployment(measure, isLexical ? {} : realEmbedder);
}

/** Waits for the index, and refuses to go on with one that silently lacks its vectors. */
export async function indexed(user: ApiClient): Promise<void> {
  const { search } = (await user.settled(INDEXING_LIMIT_MS)) as { search: SearchStatus };
  if (search.mode !== (isLexical ? 'lexical' : 'hybrid')) {
    throw new DomainError('model_unavailable', `Search is ${search.mode}: ${search.detail ?? ''}`);
  }
}

export async function search(user: ApiClient, query: string, kind?: string): Promise<Hit[]> {
  return ((await user.post('/api/search', { query, in: kind && [kind], limit: 10 })) as { items: Hit[] }).items;
}

/** Gives the ids of the new documents, in order. */
export function addDocuments(user: ApiClient, documents: Corpus['documents']): Promise<string[]> {
  return pLimit(8).map(documents, async ({ title, text }) => {
    const body = { title: title.trim().slice(0, 500) || undefined, text: text.trim() || title };
    return ((await user.post('/api/documents', body)) as { id: string }).id;
  });
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
