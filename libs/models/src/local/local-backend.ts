import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DomainError, messageOf } from '@edgeai/errors';
import type { ChatRequest, ChatResult, DownloadProgress } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { type Generation, HOW_TO_DOWNLOAD, type Inventory, type LoadOptions } from '../model-backend';
import type { ModelBackend, ModelKeeper } from '../model-backend';
import { isSameModel } from '../model-names';
import { downloadGguf } from './download-gguf';
import type { LoadedModel } from './loaded-model';
import type { ModelFile } from './model-file';

const PACKAGE = 'node-llama-cpp';

/** Looks for the optional package without loading it, which would cost every process time and memory. */
function isInstalled(): boolean {
  const folders = createRequire(import.meta.url).resolve.paths(PACKAGE) ?? [];
  return folders.some((folder) => existsSync(join(folder, PACKAGE, 'package.json')));
}

/** The model in this process, through node-llama-cpp. It loads on first need and unloads when idle. */
export class LocalBackend implements ModelBackend, ModelKeeper {
  readonly mode = 'local';
  readonly name: string;
  readonly keeper: ModelKeeper = this;
  private downloading: Promise<void> | undefined;
  private readonly hasPackage = isInstalled();
  private model: LoadedModel | undefined;
  private lastInLine: Promise<unknown> = Promise.resolve();
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly file: ModelFile,
    private readonly options: LoadOptions,
    private readonly logger: Logger,
  ) {
    this.name = file.name;
  }

  inventory(): Promise<Inventory> {
    const isPresent = this.hasPackage && (this.model !== undefined || existsSync(this.file.path));
    const fault = isPresent ? undefined : this.whyNotObtainable();
    return Promise.resolve({ installed: isPresent ? [this.name] : [], loaded: this.model ? [this.name] : [], fault });
  }

  lacks(model: string): string {
    return isSameModel(model, this.name)
      ? `${this.name} has not been downloaded to run in process. ${HOW_TO_DOWNLOAD}`
      : `Only ${this.name} runs in process.`;
  }

  capabilities(): Promise<string[]> {
    return Promise.resolve(['completion']);
  }

  async pull(model: string, onProgress: (progress: DownloadProgress) => void, signal: AbortSignal): Promise<void> {
    if (!isSameModel(model, this.name)) throw new DomainError('invalid_request', this.lacks(model));
    const { path, url } = this.file;
    if (url === undefined || existsSync(path)) return;
    // Two downloads would write to one file.
    await (this.downloading ??= downloadGguf(url, path, onProgress, signal).finally(
      () => (this.downloading = undefined),
    ));
  }

  async load(_model: string, signal: AbortSignal): Promise<void> {
    await this.inTurn(() => this.loaded(signal));
  }

  unload(): Promise<void> {
    return this.inTurn(async () => {
      const { model } = this;
      this.model = undefined;
      await model?.dispose();
    });
  }

  chat(request: ChatRequest, generation: Generation): Promise<ChatResult> {
    return this.inTurn(async () => (await this.loaded(generation.signal)).chat(request, generation));
  }

  close(): Promise<void> {
    return this.unload();
  }

  private whyNotObtainable(): string | undefined {
    if (!this.hasPackage) return `The optional package ${PACKAGE} is not installed.`;
    return this.file.url === undefined ? this.file.whenAbsent : undefined;
  }

  private async loaded(signal: AbortSignal): Promise<LoadedModel> {
    signal.throwIfAborted();
    if (this.model) return this.model;
    try {
      const { LoadedModel } = await import('./loaded-model');
      return (this.model = await LoadedModel.load(this.file.path, this.options, this.logger, signal));
    } catch (cause) {
      signal.throwIfAborted();
      throw new DomainError('model_unavailable', `${this.file.path} could not be loaded: ${messageOf(cause)}`, {
        cause,
      });
    }
  }

  /** Loading, generating and unloading all take turns, so a model is never freed under a running call. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.lastInLine.then(() => {
      clearTimeout(this.idleTimer);
      return work();
    });
    this.lastInLine = Promise.allSettled([result]).then(() => {
      if (this.model) this.idleTimer = setTimeout(() => this.unloadIdle(), this.options.idleSeconds * 1000).unref();
    });
    return result;
  }

  private unloadIdle(): void {
    this.unload().catch((error: unknown) => this.logger.warn({ error }, 'the idle model could not be unloaded'));
  }
}
