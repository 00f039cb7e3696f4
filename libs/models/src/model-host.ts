import { once } from 'node:events';
import type { Settings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import type { Chat, ChatRequest, ChatResult, Embedded, ModelStatus } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { converse } from '@edgeai/tool-calls';
import { mayServe, modelNotFound, type ModelSettings } from './may-serve';
import { type Generation, type ModelBackend, promptTooLong } from './model-backend';
import { isSameModel } from './model-names';

type Choice =
  | { state: 'present'; backend: ModelBackend }
  | { state: 'missing'; backend: ModelBackend; detail: string }
  | { state: 'unavailable'; backend?: undefined; detail: string };

interface Startup {
  status: ModelStatus;
  controller: AbortController;
  watchers: Set<(status: ModelStatus) => void>;
  finished: Promise<void>;
}

const PROGRESS_MILLISECONDS = 250;
/** No real text averages this many, so a longer prompt is refused before a tokenizer spends minutes on it. */
const MAX_CHARACTERS_A_TOKEN = 64;
const NO_BACKEND = 'EDGEAI_MODE is none. Set it to auto, ollama or local to use a model.';
const NO_VISION =
  'This model cannot see images. Name one that can, or set EDGEAI_VISION_MODEL to an Ollama model such as gemma3:4b.';

/** The models of one inference worker: picks the model and backend for each call, and runs `start` and `stop`. */
export class ModelHost {
  private starting: Startup | undefined;

  constructor(
    private readonly backends: readonly ModelBackend[],
    private readonly settings: ModelSettings & Pick<Settings, 'EDGEAI_CONTEXT_TOKENS'>,
    private readonly logger: Logger,
  ) {}

  async chat(request: ChatRequest, { signal, onText }: Generation): Promise<ChatResult> {
    const { EDGEAI_CONTEXT_TOKENS: window } = this.settings;
    const characters = request.messages.reduce((sum, { content }) => sum + content.length, 0);
    if (characters + JSON.stringify(request.tools ?? []).length > window * MAX_CHARACTERS_A_TOKEN)
      throw promptTooLong(window);

    const hasImages = request.messages.some(({ images }) => images?.length);
    const named = request.model ?? (hasImages ? this.settings.EDGEAI_VISION_MODEL : undefined);
    const model = named === undefined || isSameModel(named, this.settings.EDGEAI_MODEL) ? undefined : named;
    const backend = await this.backendFor(model);

    const hasTools =
      request.tools?.length || request.messages.some(({ role, toolCalls }) => role === 'tool' || toolCalls);
    const can =
      hasImages || hasTools || model !== undefined ? await backend.capabilities(model, signal) : ['completion'];
    if (!can.includes('completion')) throw new DomainError('invalid_request', 'That model cannot chat.');
    // Ollama does not check this: some of its engines drop the images and answer anyway.
    if (hasImages && !can.includes('vision')) throw new DomainError('vision_unavailable', NO_VISION);

    const chat: Chat = (step, onChunk) => backend.chat(step, { signal, onText: (text) => onChunk?.(text) });
    return converse({ chat, nativeTools: can.includes('tools') }, { ...request, model }, onText);
  }

  async embed(model: string, texts: string[], signal: AbortSignal): Promise<Embedded> {
    const backend = await this.backendFor(model);
    if (!backend.embed || !(await backend.capabilities(model, signal)).includes('embedding')) {
      throw new DomainError('invalid_request', 'That is not an embedding model.');
    }
    return backend.embed(model, texts, signal);
  }

  /** The installed models that a caller may name. */
  async served(): Promise<string[]> {
    const names = (await Promise.all(this.backends.map((backend) => backend.installed()))).flat();
    return names.filter(
      (name, index) => this.isServed(name) && names.findIndex((other) => isSameModel(name, other)) === index,
    );
  }

  async status(): Promise<ModelStatus> {
    if (this.starting) return this.starting.status;
    const choice = await this.choose();
    const identity = { name: choice.backend?.name ?? this.settings.EDGEAI_MODEL, mode: choice.backend?.mode };
    if (choice.state !== 'present') return { ...identity, state: choice.state, detail: choice.detail };
    return { ...identity, state: (await choice.backend.isLoaded()) ? 'ready' : 'unloaded' };
  }

  /** Downloads the model if it is missing, then loads it. Callers share one start, which outlives them all. */
  async start(onStatus: (status: ModelStatus) => void, signal: AbortSignal): Promise<ModelStatus> {
    const choice = await this.choose();
    if (choice.state === 'unavailable') {
      throw new DomainError('model_unavailable', `The model cannot be started. ${choice.detail}`);
    }
    const starting = (this.starting ??= this.begin(choice.backend, choice.state));
    starting.watchers.add(onStatus);
    onStatus(starting.status);
    try {
      await Promise.race([starting.finished, once(signal, 'abort')]);
    } finally {
      starting.watchers.delete(onStatus);
    }
    signal.throwIfAborted();
    return this.status();
  }

  /** Also ends a download. */
  async stop(signal: AbortSignal): Promise<ModelStatus> {
    await this.abandonStart('cancelled', 'The model was stopped while it was starting.');
    for (const backend of this.backends) await backend.unload(signal);
    return this.status();
  }

  async close(): Promise<void> {
    await this.abandonStart('interrupted', 'The inference worker is shutting down.');
    for (const backend of this.backends) await backend.close();
  }

  /** A backend's own model may go by its file's name. */
  private isServed(model: string): boolean {
    return mayServe(model, this.settings) || this.backends.some(({ name }) => isSameModel(model, name));
  }

  private async backendFor(model: string | undefined): Promise<ModelBackend> {
    if (model !== undefined && !this.isServed(model)) throw modelNotFound();
    const choice = await this.choose(model);
    if (choice.state === 'present') return choice.backend;
    if (model === undefined) {
      const detail = this.starting
        ? 'It is being downloaded; GET /api/edgeai/status shows the progress.'
        : choice.detail;
      throw new DomainError('model_unavailable', `This needs a language model, and none is available. ${detail}`);
    }
    if (isSameModel(model, this.settings.EDGEAI_VISION_MODEL)) {
      throw new DomainError('model_unavailable', `The model in EDGEAI_VISION_MODEL is not available. ${choice.detail}`);
    }
    throw choice.state === 'missing' ? modelNotFound() : new DomainError('model_unavailable', choice.detail);
  }

  /** The first backend that has the model; failing that, the first that could fetch it. */
  private async choose(model?: string): Promise<Choice> {
    const reasons: string[] = [];
    let missing: Choice | undefined;
    for (const backend of this.backends) {
      const availability = await backend.availability(model);
      if (availability.state === 'present') return { state: 'present', backend };
      reasons.push(availability.detail);
      if (availability.state === 'missing') missing ??= { state: 'missing', backend, detail: reasons.join(' ') };
    }
    return missing ?? { state: 'unavailable', detail: reasons.join(' ') || NO_BACKEND };
  }

  private begin(backend: ModelBackend, state: Choice['state']): Startup {
    const identity = { name: backend.name, mode: backend.mode };
    const controller = new AbortController();
    const watchers: Startup['watchers'] = new Set();
    let announcedAt = 0;
    const report = (status: ModelStatus): void => {
      const changed = status.state !== starting.status.state;
      starting.status = status;
      if (!changed && Date.now() - announcedAt < PROGRESS_MILLISECONDS) return;
      announcedAt = Date.now();
      for (const watcher of watchers) watcher(status);
    };
    const finished = (async () => {
      await backend.download((progress) => report({ ...identity, state: 'downloading', progress }), controller.signal);
      report({ ...identity, state: 'loading' });
      await backend.load(controller.signal);
    })().finally(() => (this.starting = undefined));
    // Everyone who asked for it may have left by the time it fails.
    finished.catch((error: unknown) => this.logger.warn({ error }, 'the model did not start'));
    const status: ModelStatus = { ...identity, state: state === 'present' ? 'loading' : 'downloading' };
    const starting: Startup = { status, controller, watchers, finished };
    return starting;
  }

  private async abandonStart(code: 'cancelled' | 'interrupted', message: string): Promise<void> {
    this.starting?.controller.abort(new DomainError(code, message));
    if (this.starting) await Promise.allSettled([this.starting.finished]);
  }
}
