import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import type { Client } from '@edgeai/client';
import { DomainError, messageOf } from '@edgeai/errors';
import { parseInput, registrationSchema } from '@edgeai/schemas';
import { connect } from '../connect';
import { readText } from '../files/read-text';
import { remark } from '../output/print';
import { ProgressBars } from '../output/progress-bars';
import type { ServerOptions } from '../server-options';
import { changeModel } from './change-model';

export interface RegisterOptions extends ServerOptions {
  file?: string;
  from?: string;
  adapter?: string;
  template?: string;
  system?: string;
}

interface ModelFile {
  path: string;
  digest: string;
  totalBytes: number;
}

function unreadable(cause: unknown): never {
  throw new DomainError('unreadable_file', messageOf(cause), { cause });
}

async function blobOf(path: string): Promise<ModelFile> {
  const hash = createHash('sha256');
  let totalBytes = 0;
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    if (totalBytes === 0 && chunk.toString('latin1', 0, 4) !== 'GGUF') throw new Error(`${path} is not a GGUF file.`);
    hash.update(chunk);
    totalBytes += chunk.length;
  }
  return { path, totalBytes, digest: `sha256:${hash.digest('hex')}` };
}

async function upload(client: Client, { path, digest, totalBytes }: ModelFile): Promise<void> {
  async function* content(bars: ProgressBars): AsyncGenerator<Buffer> {
    let completedBytes = 0;
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      bars.showBytes(basename(path), { totalBytes, completedBytes: (completedBytes += chunk.length) });
      yield chunk;
    }
  }
  const { data } = await ProgressBars.during((bars) =>
    client.POST('/api/admin/blobs', {
      params: { query: { digest } },
      headers: { 'content-type': 'application/octet-stream' },
      // The route's type asks for a Blob, and Node cannot make one of a file over 4 GB. So the serializer gives the body.
      body: new Blob([]),
      bodySerializer: () => content(bars),
      duplex: 'half',
      // eslint-disable-next-line no-restricted-syntax -- to be able to follow a redirect, `fetch` would keep the whole file in memory.
      redirect: 'error',
    }),
  );
  for (const { node, status, detail = '' } of data.nodes) {
    if (status === 'failed') remark(`edgeai: ${basename(path)} did not reach ${node}. ${detail}`);
  }
}

export async function registerModel(model: string, options: RegisterOptions): Promise<void> {
  const [file, adapter] = await Promise.all(
    [options.file, options.adapter].map(async (path) =>
      path === undefined ? undefined : blobOf(path).catch(unreadable),
    ),
  );
  const template = options.template === undefined ? undefined : await readText(options.template);
  const given = {
    model,
    template,
    from: options.from,
    system: options.system,
    file: file?.digest,
    adapter: adapter?.digest,
  };
  const registration = parseInput(registrationSchema, given, 'register');
  const client = await connect(options);
  for (const blob of [file, adapter]) if (blob) await upload(client, blob);
  await changeModel({ action: 'register', ...registration }, options);
}
