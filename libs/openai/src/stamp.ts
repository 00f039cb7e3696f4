import { randomBytes } from 'node:crypto';

export interface Stamp {
  id: string;
  /** Seconds since the epoch. */
  created: number;
}

export function stamp(prefix: string): Stamp {
  return { id: prefix + randomBytes(16).toString('hex'), created: Math.floor(Date.now() / 1000) };
}
