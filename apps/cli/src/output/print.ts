import { printable, printableJson } from './printable';

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** A result as one line of JSON if that was asked for, and otherwise in words. */
export function printEither({ json }: { json: boolean }, result: unknown, text: string): void {
  if (json) printJson(result);
  else if (text !== '') print(text);
}

export function printJson(result: unknown): void {
  process.stdout.write(`${printableJson(result)}\n`);
}

/** What a person should know and a pipe should not get. */
export function remark(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}
