import type { Fault } from '../engine/batch';

export function lineFault(line: number, code: string, message: string, param: string | null = null): Fault {
  return { code, message: `Line ${line}: ${message}`, line, param };
}

export function isFault(entry: object): entry is Fault {
  return 'code' in entry;
}
