import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DomainError, messageOf } from '@edgeai/errors';
import type { ChatRequest, ChatResult, DownloadProgress } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { type Availability, type Generation, HOW_TO_DOWNLOAD, type LoadOptions } from '../model-backend';
import type { ModelBackend } from '../model-backend';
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
export class LocalBackend implements ModelBackend {
  readonly mode = 'local';
  readonly name: string;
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

  availability(model = this.name): Promise<Availability> {
    if (isSameModel(model, this.name)) return Promise.resolve(this.inspect());
    return Promise.resolve({ state: 'missing', detail: `Only ${this.name} runs in process.` });
  }

  installed(): Promise<string[]> {
    return Promise.resolve(this.inspect().state === 'present' ? [this.name] : []);
  }

  capabilities(): Promise<string[]> {
    return Promise.resolve(['completion']);
  }

  isLoaded(): Promise<boolean> {
    return Promise.resolve(this.model !== undefined);
  }

  async download(onProgress: (progress: DownloadProgress) => void, signal: AbortSignal): Promise<void> {
    const { path, url } = this.file;
    if (url === undefined || existsSync(path)) return;
    await downloadGguf(url, path, onProgress, signal);
  }

  async load(signal: AbortSignal): Promise<void> {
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

  private inspect(): Availability {
    if (!this.hasPackage) return { state: 'unavailable', detail: `The optional package ${PACKAGE} is not installed.` };
    if (this.model !== undefined || existsSync(this.file.path)) return { state: 'present' };
    return this.file.url === undefined
      ? { state: 'unavailable', detail: this.file.whenAbsent }
      : { state: 'missing', detail: `${this.name} has not been downloaded to run in process. ${HOW_TO_DOWNLOAD}` };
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
