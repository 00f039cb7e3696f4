import { MAX_LINE_BYTES } from '@edgeai/batches';
import { MAX_NESTING } from './limits';
import { skip } from './section';

const utf8 = new TextDecoder('utf-8', { fatal: true });

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((member) => isDeeperThan(member, depth - 1));
}

/** The value on a line of JSON, or undefined for a blank one. `bytes` is undefined for a line that was too long. */
export function readLine(bytes: Buffer | undefined): unknown {
  if (!bytes) throw skip(`It is longer than ${MAX_LINE_BYTES / 2 ** 20} MB.`);
  let value: unknown;
  try {
    const text = utf8.decode(bytes).trim();
    value = text === '' ? undefined : JSON.parse(text);
  } catch (error) {
    throw skip(error instanceof SyntaxError ? 'It is not valid JSON.' : 'It is not UTF-8.');
  }
  if (isDeeperThan(value, MAX_NESTING)) throw skip(`It is nested more than ${MAX_NESTING} deep.`);
  return value;
}
