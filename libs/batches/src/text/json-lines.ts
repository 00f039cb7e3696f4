import { jsonExcess } from '@edgeai/schemas';
import type { Fault } from '../engine/batch';
import { isFault, lineFault } from './line-fault';
import type { TextLine } from './text-lines';

export interface JsonLine {
  line: number;
  bytes: number;
  value: Record<string, unknown>;
}

function parsed({ line, text }: TextLine): JsonLine | Fault {
  const excess = jsonExcess(text);
  if (excess !== undefined) return lineFault(line, 'invalid_json_line', `It ${excess}.`);
  let value: unknown;
  try {
    value = JSON.parse(text.trim());
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return lineFault(
      line,
      'invalid_json_line',
      `It is not valid JSON (${error.message}). Put one object on each line.`,
    );
  }
  return typeof value === 'object' && value !== null && !Array.isArray(value)
    ? { line, bytes: text.length, value: value as JsonLine['value'] }
    : lineFault(line, 'invalid_json_line', 'It is not a JSON object. Put one object on each line.');
}

/** Blank lines are passed over, but counted. */
export async function* jsonLines(
  lines: AsyncIterable<TextLine | Fault> | Iterable<TextLine>,
): AsyncGenerator<JsonLine | Fault> {
  for await (const entry of lines) {
    if (isFault(entry)) yield entry;
    else if (/\S/.test(entry.text)) yield parsed(entry);
  }
}
