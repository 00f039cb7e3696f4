import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { DomainError, messageOf } from '@edgeai/errors';
import type { Hindrance } from '../embedder';

export interface PinnedFile {
  path: string;
  bytes: number;
  sha256: string;
}

export const TOKENIZER_FILE = 'tokenizer.json';
export const WEIGHTS_FILE = 'onnx/model_quantized.onnx';

/** Pinned, because other weights under the same name would not fit the vectors that are stored. */
const MINI_LM: PinnedFile[] = [
  { path: TOKENIZER_FILE, bytes: 711_661, sha256: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0' },
  { path: WEIGHTS_FILE, bytes: 22_972_370, sha256: 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1' },
];

const RETRY_MILLISECONDS = 60_000;
const SILENCE_MILLISECONDS = 30_000;

function fits(content: Buffer, { sha256 }: PinnedFile): boolean {
  return createHash('sha256').update(content).digest('hex') === sha256;
}

/** The model's files in the cache folder. One that is missing or damaged is fetched, and appears only when whole. */
export class ModelFiles {
  readonly folder: string;
  hindrance: Hindrance | undefined;
  private fetching: Promise<void> | undefined;
  private retryAt = Infinity;
  private readonly closing = new AbortController();

  constructor(
    cacheFolder: string,
    private readonly baseUrl: string,
    private readonly files: readonly PinnedFile[] = MINI_LM,
  ) {
    this.folder = join(cacheFolder, 'all-MiniLM-L6-v2');
  }

  /** Whether `ensure` can be expected to return without a download. */
  get atHand(): boolean {
    return !this.hindrance && this.files.every(({ path }) => existsSync(join(this.folder, path)));
  }

  /** A failure stands for a minute, so that an offline machine does not try again for every record. */
  ensure(): Promise<void> {
    if (Date.now() >= this.retryAt) this.forget();
    return (this.fetching ??= this.fetchMissing().catch((cause: unknown) => {
      this.closing.signal.throwIfAborted();
      // An address may hold an access token.
      const reason = messageOf((cause as Error).cause ?? cause).replace(/https?:\/\/\S+/g, 'the address');
      const detail =
        `The embedding model could not be fetched from ${new URL(this.baseUrl).host} (${reason}). ` +
        `It is tried again; or put ${this.files.map(({ path }) => path).join(' and ')} in ${this.folder}.`;
      this.hindrance = { detail };
      this.retryAt = Date.now() + RETRY_MILLISECONDS;
      throw new DomainError('model_unavailable', detail, { cause });
    }));
  }

  /** Has the files checked again at their next use. */
  forget(): void {
    this.fetching = undefined;
    this.retryAt = Infinity;
  }

  close(): void {
    this.closing.abort(new DomainError('interrupted', 'The worker is stopping.'));
  }

  private async fetchMissing(): Promise<void> {
    let before = 0;
    for (const file of this.files) {
      const target = join(this.folder, file.path);
      if (!existsSync(target) || !fits(await readFile(target), file)) {
        const content = await this.download(file, before);
        const draft = `${target}.${randomUUID()}`;
        await mkdir(dirname(target), { recursive: true });
        try {
          await writeFile(draft, content);
          await rename(draft, target);
        } finally {
          await rm(draft, { force: true });
        }
      }
      before += file.bytes;
    }
    this.hindrance = undefined;
  }

  private async download(file: PinnedFile, before: number): Promise<Buffer> {
    const totalBytes = this.files.reduce((sum, { bytes }) => sum + bytes, 0);
    const report = (received: number): void => {
      const progress = { completedBytes: before + received, totalBytes };
      this.hindrance = { detail: 'The embedding model is being downloaded.', progress };
    };
    const stalled = new AbortController();
    const silence = setTimeout(() => stalled.abort(new Error('it stopped sending')), SILENCE_MILLISECONDS);
    try {
      report(0);
      const signal = AbortSignal.any([this.closing.signal, stalled.signal]);
      const response = await fetch(`${this.baseUrl}/${file.path}`, { signal });
      if (!response.ok) throw new Error(`it answered HTTP ${response.status}`);
      const chunks: Uint8Array[] = [];
      let received = 0;
      for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
        chunks.push(chunk);
        if ((received += chunk.length) > file.bytes) break;
        silence.refresh();
        report(received);
      }
      const content = Buffer.concat(chunks);
      if (!fits(content, file)) throw new Error(`${file.path} has the wrong checksum`);
      return content;
    } finally {
      clearTimeout(silence);
      stalled.abort();
    }
  }
}
