import type { Embedder } from '@edgeai/embeddings';
import { estimateTokens, excerpt, type Section } from '@edgeai/schemas';
import { type Measured, OVERLAP_SHARE, pack } from './pack';
import { divided, type Span, spansOf } from './spans';

export type Ruler = Pick<Embedder, 'window' | 'countTokens'>;

/** For when there is no model to count. */
export const estimatingRuler: Ruler = {
  window: 320,
  countTokens: (texts) => Promise.resolve(texts.map(estimateTokens)),
};

export interface Chunk {
  start: number;
  end: number;
  /** What is indexed: the passage, after the title and heading that it stands under. */
  text: string;
}

const CONTEXT_CHARACTERS = 200;
const CONTEXT_SHARE = 1 / 3;

async function measured(text: string, spans: Span[], largest: number, ruler: Ruler): Promise<Measured[]> {
  const counts = await ruler.countTokens(spans.map(({ start, end }) => text.slice(start, end)));
  const all = spans.map((span, at) => ({ ...span, tokens: counts[at] ?? 0 }));
  const isLarge = ({ start, end, tokens }: Measured): boolean => tokens > largest && end - start > 2;
  const halves = all.filter(isLarge).flatMap((span) => divided(text, span, (span.start + span.end) >> 1));
  if (halves.length === 0) return all;
  const smaller = await measured(text, halves, largest, ruler);
  return [...all.filter((span) => !isLarge(span)), ...smaller].sort((one, other) => one.start - other.start);
}

async function fitted(context: string, ruler: Ruler): Promise<{ context: string; tokens: number }> {
  const [tokens = 0] = context === '' ? [] : await ruler.countTokens([context]);
  return tokens <= ruler.window * CONTEXT_SHARE
    ? { context, tokens }
    : fitted(excerpt(context, Array.from(context).length >> 1), ruler);
}

/** Cuts a section into passages that each fit the window together with their context. */
export async function chunk({ heading, text }: Section, title: string | undefined, ruler: Ruler): Promise<Chunk[]> {
  const labels = [heading?.startsWith(title ?? '') ? undefined : title, heading];
  const wanted = labels.flatMap((label) => (label ? [excerpt(label, CONTEXT_CHARACTERS)] : [])).join(' > ');
  const chunkAt = (context: string, { start, end }: Pick<Chunk, 'start' | 'end'>): Chunk => ({
    start,
    end,
    text: context === '' ? text.slice(start, end) : `${context}\n${text.slice(start, end)}`,
  });
  if (text.trim() === '') return [];
  // No token is shorter than a byte, so a short note needs no counting.
  if (Buffer.byteLength(wanted + text) < ruler.window) return [chunkAt(wanted, { start: 0, end: text.length })];

  const { context, tokens } = await fitted(wanted, ruler);
  const budget = ruler.window - tokens;
  const spans = await measured(text, spansOf(text), budget * OVERLAP_SHARE, ruler);
  return pack(spans, budget).map((range) => chunkAt(context, range));
}
