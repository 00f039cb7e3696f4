import { setTimeout as sleep } from 'node:timers/promises';
import { DomainError, hasCode } from '@edgeai/errors';
import type { ChatRequest, ChatResult, DownloadProgress, Embedded } from '@edgeai/schemas';
import { Agent } from 'undici';
import type { Availability, Generation, LoadOptions, ModelBackend } from '../model-backend';
import { OllamaNode } from './ollama-node';

const UNLOAD_CHECKS = 50;
const UNLOAD_CHECK_MILLISECONDS = 100;

/** The model on one or more Ollama servers. A call goes to the least busy one that has it. */
export class OllamaBackend implements ModelBackend {
  readonly mode = 'ollama';
  // Ollama sends nothing while it queues, loads or reads a prompt, so only our own deadlines may end a call.
  private readonly agent = new Agent({ headersTimeout: 0, bodyTimeout: 0, keepAliveTimeout: 60_000 });
  private readonly nodes: OllamaNode[];

  constructor(
    urls: readonly string[],
    basicAuth: string | undefined,
    readonly name: string,
    options: LoadOptions,
  ) {
    const headers: Record<string, string> = {};
    if (basicAuth !== undefined) headers.Authorization = `Basic ${Buffer.from(basicAuth).toString('base64')}`;
    this.nodes = urls.map((url) => new OllamaNode(url, headers, this.agent, name, options));
  }

  async availability(model = this.name): Promise<Availability> {
    const lacking: Exclude<Availability, { state: 'present' }>[] = [];
    for (const node of this.leastBusyFirst()) {
      const availability = await node.availability(model);
      if (availability.state === 'present') return availability;
      lacking.push(availability);
    }
    const missing = lacking.find(({ state }) => state === 'missing');
    return missing ?? { state: 'unavailable', detail: lacking.map(({ detail }) => detail).join(' ') };
  }

  async installed(): Promise<string[]> {
    return [...new Set((await Promise.all(this.nodes.map((node) => node.installed()))).flat())];
  }

  capabilities(model: string | undefined, signal: AbortSignal): Promise<string[]> {
    return this.onSomeNode(model ?? this.name, (node) => node.capabilities(model ?? this.name, signal));
  }

  async isLoaded(): Promise<boolean> {
    const nodes = await this.nodesWhere('present');
    return (await Promise.all(nodes.map((node) => node.isLoaded()))).includes(true);
  }

  async download(onProgress: (progress: DownloadProgress) => void, signal: AbortSignal): Promise<void> {
    for (const node of await this.nodesWhere('missing')) await node.pull(onProgress, signal);
  }

  async load(signal: AbortSignal): Promise<void> {
    await Promise.all((await this.nodesWhere('present')).map((node) => node.setLoaded(true, signal)));
  }

  async unload(signal: AbortSignal): Promise<void> {
    await Promise.all((await this.nodesWhere('present')).map((node) => node.setLoaded(false, signal)));
    // Ollama only schedules the unloading. An answer in progress delays it, and then the status says `ready`.
    for (let check = 0; check < UNLOAD_CHECKS && (await this.isLoaded()); check++) {
      await sleep(UNLOAD_CHECK_MILLISECONDS, undefined, { signal });
    }
  }

  chat(request: ChatRequest, generation: Generation): Promise<ChatResult> {
    return this.onSomeNode(request.model ?? this.name, (node) => node.chat(request, generation));
  }

  embed(model: string, texts: string[], signal: AbortSignal): Promise<Embedded> {
    return this.onSomeNode(model, (node) => node.embed(model, texts, signal));
  }

  close(): Promise<void> {
    return this.agent.destroy();
  }

  private async onSomeNode<Result>(model: string, work: (node: OllamaNode) => Promise<Result>): Promise<Result> {
    let failure = new DomainError('model_unavailable', `No Ollama server has ${model} at the moment.`);
    for (const node of this.leastBusyFirst()) {
      // Counted before the check, so that calls which arrive together do not all pick the same node.
      node.inFlight++;
      try {
        if ((await node.availability(model)).state === 'present') return await work(node);
      } catch (error) {
        // This code means that the node never began to answer, so another can take over unseen.
        if (!hasCode(error, 'model_unavailable')) throw error;
        failure = error;
      } finally {
        node.inFlight--;
      }
    }
    throw failure;
  }

  private leastBusyFirst(): OllamaNode[] {
    return this.nodes.toSorted((one, other) => one.inFlight - other.inFlight);
  }

  private async nodesWhere(state: Availability['state']): Promise<OllamaNode[]> {
    const found = await Promise.all(this.nodes.map((node) => node.availability()));
    return this.nodes.filter((_, index) => found[index]?.state === state);
  }
}
