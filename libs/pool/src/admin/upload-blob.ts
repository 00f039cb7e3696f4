import { createHash } from 'node:crypto';
import { PassThrough } from 'node:stream';
import { DomainError } from '@edgeai/errors';
import type { NodeOutcome } from '@edgeai/schemas';
import type { PoolNode } from '../nodes/pool-node';
import { OLLAMA_ONLY } from './act-on-node';
import { outcomeOf } from './outcome-of';

/** Resolves when the node has taken the piece, or has stopped listening. */
function pour(pipe: PassThrough, piece: Buffer): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      pipe.off('drain', done).off('close', done);
      resolve();
    };
    if (pipe.destroyed || pipe.write(piece)) resolve();
    else pipe.on('drain', done).on('close', done);
  });
}

async function pourAll(content: AsyncIterable<Buffer>, digest: string, pipes: readonly PassThrough[]): Promise<void> {
  const hash = createHash('sha256');
  let isFirst = true;
  for await (const piece of content) {
    if (isFirst && piece.toString('latin1', 0, 4) !== 'GGUF')
      throw new DomainError('unreadable_file', 'That is not a GGUF file.');
    isFirst = false;
    hash.update(piece);
    await Promise.all(pipes.map((pipe) => pour(pipe, piece)));
  }
  if (isFirst) throw new DomainError('unreadable_file', 'The file is empty.');
  if (`sha256:${hash.digest('hex')}` !== digest)
    throw new DomainError('invalid_request', 'The file does not have that digest.');
  for (const pipe of pipes) pipe.end();
}

/** Streams one file to every node that lacks it, at the pace of the slowest. */
export async function uploadBlob(
  nodes: readonly PoolNode[],
  digest: string,
  content: AsyncIterable<Buffer>,
  cancelled: AbortSignal,
): Promise<NodeOutcome[]> {
  const failed = new AbortController();
  const targets = nodes.map((node) => ({ node, pipe: new PassThrough() }));
  const uploads = targets.map(({ node, pipe }) =>
    outcomeOf(node, AbortSignal.any([cancelled, failed.signal]), async (signal) => {
      const { keeper } = node.backend;
      if (!keeper?.putBlob) return OLLAMA_ONLY;
      if (await keeper.hasBlob?.(digest, signal)) return 'It has the file already.';
      await keeper.putBlob(digest, pipe, signal);
      return undefined;
    }).finally(() => pipe.destroy()),
  );
  try {
    const [outcomes] = await Promise.all([
      Promise.all(uploads),
      pourAll(
        content,
        digest,
        targets.map(({ pipe }) => pipe),
      ),
    ]);
    return outcomes;
  } catch (error) {
    failed.abort(error);
    throw error;
  }
}
