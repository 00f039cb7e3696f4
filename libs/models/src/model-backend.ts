import { DomainError } from '@edgeai/errors';
import type { ChatRequest, ChatResult, DownloadProgress, Embedded, Registration } from '@edgeai/schemas';

export interface Inventory {
  /** The models that could be used now, without a download. */
  installed: string[];
  loaded: string[];
  /** Why this backend does not work at the moment, and what to do about it. */
  fault?: string;
}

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

/** What can be done to the models of a backend that lets us manage them. */
export interface ModelKeeper {
  pull(model: string, onProgress: (progress: DownloadProgress) => void, signal: AbortSignal): Promise<void>;
  load(model: string, signal: AbortSignal): Promise<void>;
  unload(model: string, signal: AbortSignal): Promise<void>;
  remove?(model: string, signal: AbortSignal): Promise<void>;
  hasBlob?(digest: string, signal: AbortSignal): Promise<boolean>;
  /** Fails unless the content has this digest. */
  putBlob?(digest: string, content: AsyncIterable<Buffer>, signal: AbortSignal): Promise<void>;
  /** Makes a model out of blobs. */
  register?(registration: Registration, signal: AbortSignal): Promise<void>;
}

/**
 * The port for one place that runs models: a server, or this process. Creating one loads and downloads nothing.
 * A call that fails with `model_unavailable` never began.
 */
export interface ModelBackend {
  readonly mode: 'ollama' | 'openai' | 'local';
  /** What the chat model is called here. */
  readonly name: string;
  readonly keeper?: ModelKeeper;
  /** Reports a fault instead of throwing it. The signal limits the wait. */
  inventory(signal: AbortSignal): Promise<Inventory>;
  /** Says that a model is not installed, and how to get it. */
  lacks(model: string): string;
  /** Ollama's words for what an installed model can do: `completion`, `tools`, `vision`, `embedding`. */
  capabilities(model: string, signal: AbortSignal): Promise<string[]>;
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
