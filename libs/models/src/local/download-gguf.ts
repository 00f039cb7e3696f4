import { once } from 'node:events';
import { basename, dirname } from 'node:path';
import { DomainError, messageOf } from '@edgeai/errors';
import type { DownloadProgress } from '@edgeai/schemas';

const PROBE_TIMEOUT_MS = 15_000;
const MAGIC = 'GGUF';

/** The downloader retries an unreachable host for many minutes, and would save a sign-in page as the model. */
async function probe(url: string, signal: AbortSignal): Promise<void> {
  // Not `AbortSignal.timeout`, which Node 20 collects as garbage when only a combined signal refers to it.
  const overdue = new AbortController();
  setTimeout(() => overdue.abort(new Error('it did not answer in time')), PROBE_TIMEOUT_MS).unref();
  const limit = AbortSignal.any([signal, overdue.signal]);
  const response = await fetch(url, { headers: { range: `bytes=0-${MAGIC.length - 1}` }, signal: limit });
  let opening = '';
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    opening += Buffer.from(chunk).toString('latin1');
    if (opening.length >= MAGIC.length) break;
  }
  if (!response.ok) throw new Error(`it answered HTTP ${response.status}`);
  if (!opening.startsWith(MAGIC)) throw new Error('what it serves is not a GGUF file');
}

async function transfer(
  url: string,
  path: string,
  onProgress: (progress: DownloadProgress) => void,
  signal: AbortSignal,
): Promise<void> {
  await probe(url, signal);
  const { createModelDownloader } = await import('node-llama-cpp');
  const downloader = await createModelDownloader({
    modelUri: url,
    dirPath: dirname(path),
    fileName: basename(path),
    deleteTempFileOnCancel: false,
    onProgress: ({ downloadedSize, totalSize }) =>
      onProgress({ completedBytes: downloadedSize, totalBytes: totalSize }),
  });
  await downloader.download({ signal });
}

/** An interrupted download carries on from where it stopped. The file appears only when it is whole. */
export async function downloadGguf(...[url, path, onProgress, signal]: Parameters<typeof transfer>): Promise<void> {
  try {
    await Promise.race([transfer(url, path, onProgress, signal), once(signal, 'abort')]);
  } catch (error) {
    signal.throwIfAborted();
    // An address may hold an access token.
    const reason = messageOf(error).replace(/https?:\/\/\S+/g, 'the address');
    throw new DomainError(
      'model_unavailable',
      `The model could not be downloaded from ${new URL(url).host}: ${reason}`,
    );
  }
  signal.throwIfAborted();
}
