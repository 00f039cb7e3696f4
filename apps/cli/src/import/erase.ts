import { createInterface } from 'node:readline';
import { DomainError } from '@edgeai/errors';
import { connect } from '../connect';
import { printEither, remark } from '../output/print';
import type { ServerOptions } from '../server-options';

export interface EraseOptions extends ServerOptions {
  yes: boolean;
}

async function confirm(userId: string): Promise<void> {
  const warning = `This deletes everything of "${userId}", and cannot be undone.`;
  if (!process.stdin.isTTY) throw new DomainError('invalid_request', `${warning} To go ahead, add --yes.`);
  remark(`${warning} edgeai export saves it first.\nTo go ahead, type that name:`);
  const reader = createInterface({ input: process.stdin, terminal: false });
  const typed = await reader[Symbol.asyncIterator]().next();
  reader.close();
  if (typed.done || typed.value.trim() !== userId)
    throw new DomainError('invalid_request', 'That is not the name. Nothing was erased.');
}

export async function erase(options: EraseOptions): Promise<void> {
  const client = await connect(options);
  // A token decides who this is, whatever --user says.
  const { userId } = (await client.GET('/api/me')).data;
  if (!options.yes) await confirm(userId);
  await client.DELETE('/api/me');
  printEither(options, { userId, erased: true }, `Erased everything of "${userId}". Backups still hold it.`);
}
