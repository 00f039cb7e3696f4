import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { DomainError, messageOf } from '@edgeai/errors';
import { nodeOutcomesSchema, parseInput, registrationSchema } from '@edgeai/schemas';
import { Api } from '../api';
import type { ServerOptions } from '../server-options';
import { changeModel } from './change-model';
import { ProgressBars } from './progress-bars';

export interface RegisterOptions extends ServerOptions {
  file?: string;
  from?: string;
  adapter?: string;
  template?: string;
  system?: string;
}

interface Blob {
  path: string;
  digest: string;
  totalBytes: number;
}

function unreadable(cause: unknown): never {
  throw new DomainError('unreadable_file', messageOf(cause), { cause });
}

async function blobOf(path: string): Promise<Blob> {
  const hash = createHash('sha256');
  let totalBytes = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    if (totalBytes === 0 && chunk.toString('latin1', 0, 4) !== 'GGUF') throw new Error(`${path} is not a GGUF file.`);
    hash.update(chunk);
    totalBytes += chunk.length;
  }
  return { path, totalBytes, digest: `sha256:${hash.digest('hex')}` };
}

async function upload(api: Api, { path, digest, totalBytes }: Blob): Promise<void> {
  const bars = new ProgressBars();
  async function* content(): AsyncGenerator<Buffer> {
    let completedBytes = 0;
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      bars.show(basename(path), { totalBytes, completedBytes: (completedBytes += chunk.length) });
      yield chunk;
    }
  }
  const headers = { 'content-type': 'application/octet-stream' };
  // To be able to follow a redirect, `fetch` would keep the whole file in memory.
  const init = { method: 'POST', headers, body: content(), duplex: 'half', redirect: 'error' } as const;
  const response = await api.fetch(`/api/admin/blobs?digest=${digest}`, init).finally(() => bars.stop());
  for (const { node, status, detail = '' } of nodeOutcomesSchema.parse(await response.json()).nodes) {
    if (status === 'failed') process.stderr.write(`edgeai: ${basename(path)} did not reach ${node}. ${detail}\n`);
  }
}

export async function registerModel(model: string, options: RegisterOptions): Promise<void> {
  const [file, adapter] = await Promise.all(
    [options.file, options.adapter].map(async (path) =>
      path === undefined ? undefined : blobOf(path).catch(unreadable),
    ),
  );
  const template =
    options.template === undefined ? undefined : await readFile(options.template, 'utf8').catch(unreadable);
  const given = {
    model,
    template,
    from: options.from,
    system: options.system,
    file: file?.digest,
    adapter: adapter?.digest,
  };
  const registration = parseInput(registrationSchema, given, 'register');
  const api = await Api.connect(options);
  for (const blob of [file, adapter]) if (blob) await upload(api, blob);
  await changeModel('register', registration, options);
}
