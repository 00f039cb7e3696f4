import type { Settings } from '@edgeai/config';
import { hasCode } from '@edgeai/errors';
import { isSameModel, modelNotFound } from '@edgeai/models';
import { z } from 'zod';
import { ASSISTANT_MODEL } from '../assistant-model';
import { WHISPER_ALIAS } from '../audio/transcription-schemas';
import type { Call } from '../call';
import { builtInEmbedder } from '../embeddings/built-in-embedder';
import type { Workers } from './workers';

export const modelSchema = z
  .object({ id: z.string(), object: z.literal('model'), created: z.int(), owned_by: z.string() })
  .meta({ id: 'OpenAiModel' });
export type Model = z.infer<typeof modelSchema>;

/** Longer than the worker waits for an Ollama server that does not answer. */
const TIMEOUT_MS = 5000;

export class ModelList {
  constructor(
    private readonly workers: Workers,
    private readonly settings: Pick<Settings, 'EDGEAI_MODEL' | 'EDGEAI_EMBEDDING_MODEL' | 'WHISPER_URL'>,
  ) {}

  async list(call: Call): Promise<Model[]> {
    const transcriber = this.settings.WHISPER_URL === undefined ? undefined : WHISPER_ALIAS;
    const ids = [ASSISTANT_MODEL, ...(await this.pool(call)), builtInEmbedder(this.settings), transcriber];
    return ids.filter((id) => id !== undefined).map((id) => ({ id, object: 'model', created: 0, owned_by: 'edgeai' }));
  }

  async get(name: string, call: Call): Promise<Model> {
    const model = (await this.list(call)).find(({ id }) => isSameModel(id, name));
    if (!model) throw modelNotFound();
    return model;
  }

  private async pool(call: Call): Promise<string[]> {
    try {
      return await this.workers.jobs.request('model.list', {}, { ...call, deadline: Date.now() + TIMEOUT_MS });
    } catch (error) {
      if (!hasCode(error, 'deadline_exceeded')) throw error;
      // The workers may be scaled to zero, and only a request for a model brings one back.
      return [this.settings.EDGEAI_MODEL];
    }
  }
}
