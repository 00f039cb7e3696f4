import { DomainError } from '@edgeai/errors';
import type { ChatRequest, ChatResult, DownloadProgress, Embedded } from '@edgeai/schemas';

export type Availability =
  /** `unavailable`: this way of running models does not work here. `missing`: it works, but lacks the model. */
  { state: 'unavailable' | 'missing'; detail: string } | { state: 'present' };

export interface Generation {
  signal: AbortSignal;
  onText: (text: string) => void;
}

/** Fixed for the life of the process: Ollama reloads a model whenever a request differs in one of these. */
export interface LoadOptions {
  contextTokens: number;
  threads: number | undefined;
  idleSeconds: number;
}

/** The port for one way of running the chat model. Creating a backend loads and downloads nothing. */
export interface ModelBackend {
  readonly mode: 'ollama' | 'local';
  readonly name: string;
  /** Of the chat model, or of another. Cheap enough to ask before every call. */
  availability(model?: string): Promise<Availability>;
  /** The names of the models that could be used now, without a download. */
  installed(): Promise<string[]>;
  /** Ollama's words for what a model that is present can do: `completion`, `tools`, `vision`, `embedding`. */
  capabilities(model: string | undefined, signal: AbortSignal): Promise<string[]>;
  isLoaded(): Promise<boolean>;
  /** Fetches the model wherever it is missing. Only `start` calls this, so nothing is downloaded unasked. */
  download(onProgress: (progress: DownloadProgress) => void, signal: AbortSignal): Promise<void>;
  load(signal: AbortSignal): Promise<void>;
  unload(signal: AbortSignal): Promise<void>;
  /**
   * One bare generation, which loads the model if need be. Aborting stops the generation itself. A prompt that is too
   * long is never cut. Tools and images come only if the model has the capability, and any schema is a `grammarSchema`.
   */
  chat(request: ChatRequest, generation: Generation): Promise<ChatResult>;
  /** For a model with the capability. Texts get no prefix, and are never cut. */
  embed?(model: string, texts: string[], signal: AbortSignal): Promise<Embedded>;
  close(): Promise<void>;
}

export const HOW_TO_DOWNLOAD = 'An admin can download it with POST /api/edgeai/start.';

export function promptTooLong(contextTokens: number): DomainError {
  return new DomainError(
    'context_length_exceeded',
    `The message does not fit the model's window of ${contextTokens} tokens. Shorten it, or raise EDGEAI_CONTEXT_TOKENS.`,
  );
}
