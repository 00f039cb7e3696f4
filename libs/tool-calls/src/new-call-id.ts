import { randomBytes } from 'node:crypto';

export function newCallId(): string {
  return `call_${randomBytes(12).toString('hex')}`;
}
