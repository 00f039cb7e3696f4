import { DomainError } from '@edgeai/errors';
import type { ModelKeeper } from '@edgeai/models';
import type { DownloadProgress, ModelAction, Registration } from '@edgeai/schemas';
import type { PoolNode } from '../nodes/pool-node';

export const OLLAMA_ONLY = 'Only Ollama nodes can do this.';

async function register(
  node: PoolNode,
  keeper: ModelKeeper,
  registration: Registration,
  signal: AbortSignal,
): Promise<void> {
  const { from, file, adapter } = registration;
  // Ollama would download it unasked.
  if (from !== undefined && !node.has(from)) throw new DomainError('model_not_found', node.excuse(from));
  for (const digest of [file, adapter].filter((each) => each !== undefined)) {
    if (!(await keeper.hasBlob?.(digest, signal)))
      throw new DomainError('not_found', `${digest} has not been uploaded.`);
  }
  await keeper.register?.(registration, signal);
}

/** Gives the reason if there was nothing to do. */
export async function actOnNode(
  node: PoolNode,
  request: ModelAction,
  onProgress: (progress: DownloadProgress) => void,
  signal: AbortSignal,
): Promise<string | undefined> {
  const { keeper, name } = node.backend;
  const { model = name } = request;
  if (!keeper) return 'This server manages its own models.';
  switch (request.action) {
    case 'pull':
      if (node.has(model)) return 'It is installed already.';
      await keeper.pull(model, onProgress, signal);
      break;
    case 'warm':
      if (!node.has(model)) throw new DomainError('model_not_found', node.excuse(model));
      await keeper.load(model, signal);
      break;
    case 'unload':
      if (!node.has(model)) return 'It is not installed.';
      await keeper.unload(model, signal);
      break;
    case 'remove':
      if (!keeper.remove) return OLLAMA_ONLY;
      if (!node.has(model)) return 'It is not installed.';
      await keeper.remove(model, signal);
      break;
    case 'register':
      if (!keeper.register) return OLLAMA_ONLY;
      await register(node, keeper, request.registration, signal);
  }
  return undefined;
}
