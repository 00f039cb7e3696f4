import { type Result, resultOf } from './result-of';

export type Block =
  | { kind: 'line'; text: string }
  | { kind: 'bullets' | 'numbers'; lines: string[] }
  | { kind: 'cards'; cards: { result: Result; line?: string }[] };

const ITEM = /^(?:(-)|\d+\.) (.*)$/;
/** A reply shortens a long title. */
const MATCHED_CHARACTERS = 40;

/** Lays out a reply that code worded. Where its list items are its records, in order, cards take their place. */
export function blocksOf(text: string, records: readonly object[]): Block[] {
  const blocks: Block[] = [];
  for (const line of text.split('\n').filter((each) => each.trim() !== '')) {
    const [, bullet, item] = ITEM.exec(line) ?? [];
    const kind = bullet ? 'bullets' : 'numbers';
    const previous = blocks.at(-1);
    if (item === undefined) blocks.push({ kind: 'line', text: line });
    else if (previous?.kind === kind) previous.lines.push(item);
    else blocks.push({ kind, lines: [item] });
  }

  const results = records.flatMap((record) => resultOf(record) ?? []);
  if (results.length === 0) return blocks;
  const items = blocks.flatMap((block) => ('lines' in block ? block.lines : []));
  const areListed =
    items.length === results.length &&
    results.every(({ name }, index) => items[index]?.includes(name.slice(0, MATCHED_CHARACTERS)));
  if (!areListed) return [...blocks, { kind: 'cards', cards: results.map((result) => ({ result })) }];
  return blocks.map((block) =>
    'lines' in block
      ? {
          kind: 'cards',
          cards: results.splice(0, block.lines.length).map((result, index) => ({ result, line: block.lines[index] })),
        }
      : block,
  );
}
