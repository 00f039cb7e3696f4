import { parseInput, searchRequestSchema } from '@edgeai/schemas';
import { connect } from '../connect';
import { printEither, remark } from '../output/print';
import { oneLine } from '../output/printable';
import type { ServerOptions } from '../server-options';
import { sourceLine } from './source-line';

export interface SearchOptions extends ServerOptions {
  in?: string;
  limit: string;
}

const EXCERPT_CHARACTERS = 240;
const LEAD_CHARACTERS = 60;

/** The part of a passage around the longest word of the query that it has. */
function excerptOf(passage: string, query: string): string {
  const text = oneLine(passage);
  if (text.length <= EXCERPT_CHARACTERS) return text;
  const words = query.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const places = words
    .toSorted((one, other) => other.length - one.length)
    .map((word) => text.toLowerCase().indexOf(word));
  const found = places.find((place) => place >= 0) ?? 0;
  const space = text.indexOf(' ', found - LEAD_CHARACTERS);
  const start = found <= LEAD_CHARACTERS ? 0 : space >= 0 && space < found ? space + 1 : found;
  const end = start + EXCERPT_CHARACTERS;
  return `${start > 0 ? '…' : ''}${text.slice(start, end).replace(/\p{Cs}/gu, '')}${end < text.length ? '…' : ''}`;
}

export async function search(words: string[], options: SearchOptions): Promise<void> {
  const kinds = options.in?.split(',').map((kind) => kind.trim());
  const body = parseInput(
    searchRequestSchema,
    { query: words.join(' '), in: kinds, limit: Number(options.limit) },
    'options',
  );
  const { data } = await (await connect(options)).POST('/api/search', { body });
  const hits = data.items.map((hit, at) => `${at + 1}. ${sourceLine(hit)}\n   ${excerptOf(hit.text, body.query)}`);
  printEither(options, data, hits.join('\n\n'));
  if (hits.length === 0 && !options.json) remark('Nothing was found.');
}
