import { markedEncoding } from '@edgeai/encodings';
import { Parser } from 'htmlparser2';
import iconv from 'iconv-lite';
import { faults } from '../faults';
import type { Archive } from './archive';

const MAX_DEPTH = 500;
/** Deleted text, former formatting, ruby guides, and the second copy of a text box that is kept for old readers. */
const UNREAD = new Set(['del', 'moveFrom', 'pPrChange', 'rPrChange', 'rt', 'Fallback']);

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefix, which each writer is free to choose. */
export interface PartHandler {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  text?(text: string, parent: string | undefined): void;
  close?(name: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(':') + 1);

function parserFor(handler: PartHandler, path: string[]): Parser {
  let unread = 0;
  return new Parser(
    {
      onopentag(qualified, qualifiedAttributes) {
        const [name, parent] = [local(qualified), path.at(-1)];
        if (path.push(name) > MAX_DEPTH) throw faults.deepNesting();
        if (unread > 0 || UNREAD.has(name)) unread++;
        else {
          const attributes: Attributes = {};
          for (const key in qualifiedAttributes) attributes[local(key)] = qualifiedAttributes[key];
          handler.open?.(name, attributes, parent);
        }
      },
      ontext(text) {
        if (unread === 0) handler.text?.(text, path.at(-1));
      },
      onclosetag() {
        const name = path.pop() ?? '';
        if (unread > 0) unread--;
        else handler.close?.(name);
      },
    },
    { xmlMode: true },
  );
}

/** Streams one XML part. The parser reads no DTD, so an entity can neither multiply nor name a file. */
export async function readPart(
  archive: Archive,
  name: string | undefined,
  handler: PartHandler,
  progress?: (fractionDone: number) => Promise<void>,
): Promise<void> {
  if (name === undefined) return;
  const path: string[] = [];
  const parser = parserFor(handler, path);
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  for await (const { bytes, fractionDone } of archive.read(name)) {
    decoder ??= iconv.getDecoder(markedEncoding(bytes) ?? 'utf-8');
    parser.write(decoder.write(bytes));
    await progress?.(fractionDone);
  }
  if (path.length > 0) throw faults.corrupt('Word file');
}
