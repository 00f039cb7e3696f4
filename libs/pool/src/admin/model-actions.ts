import { DomainError } from '@edgeai/errors';
import type { DownloadProgress, ModelAction, NodeOutcome, NodeProgress } from '@edgeai/schemas';
import type { NodeOffers } from '../nodes/node-offers';
import type { NodeRegistry } from '../nodes/node-registry';
import type { PoolNode } from '../nodes/pool-node';
import { actOnNode } from './act-on-node';
import { outcomeOf } from './outcome-of';
import type { Peers } from './peers';
import { uploadBlob } from './upload-blob';

const PROGRESS_MILLISECONDS = 250;

type OnProgress = (progress: NodeProgress) => void;

/** Changes the models of all nodes at once, those inside other workers included. */
export class ModelActions {
  constructor(
    private readonly registry: NodeRegistry,
    private readonly offers: NodeOffers,
    private readonly peers: Peers,
  ) {}

  async onAllNodes(given: ModelAction, onProgress: OnProgress, signal: AbortSignal): Promise<NodeOutcome[]> {
    this.refuseUnserved(given);
    const request = given.action === 'register' ? given : { ...given, model: this.offers.otherModel(given.model) };
    await this.registry.refresh();
    const homes = this.registry.homes(request.model);
    // The model may have been loaded in process before a server came to have it.
    const isStray = (node: PoolNode): boolean => request.action === 'unload' && node.isPrivate && node.isUp;
    const nodes = this.someOf(this.registry.nodes.filter((node) => homes.includes(node) || isStray(node)));
    const [own, answers] = await Promise.all([
      this.on(nodes, request, onProgress, signal),
      nodes.some(({ isPrivate }) => isPrivate) ? this.peers.ask({ ask: 'act', request }, { signal, onProgress }) : [],
    ]);
    return [...own, ...answers.flatMap(({ outcomes = [] }) => outcomes)];
  }

  async onPrivateNode(request: ModelAction, onProgress: OnProgress, signal: AbortSignal): Promise<NodeOutcome[]> {
    const nodes = this.registry.nodes.filter(({ isPrivate }) => isPrivate);
    await Promise.all(nodes.map((node) => node.probeAfresh()));
    return this.on(nodes, request, onProgress, signal);
  }

  async upload(digest: string, content: AsyncIterable<Buffer>, signal: AbortSignal): Promise<NodeOutcome[]> {
    await this.registry.refresh();
    const servers = this.registry.nodes.filter(({ isPrivate }) => !isPrivate);
    if (this.registry.pools.length === 0) {
      throw new DomainError(
        'invalid_request',
        'This needs Ollama. To run a GGUF file in process, set EDGEAI_MODEL_PATH.',
      );
    }
    return uploadBlob(this.someOf(servers), digest, content, signal);
  }

  private on(
    nodes: readonly PoolNode[],
    request: ModelAction,
    onProgress: OnProgress,
    cancelled: AbortSignal,
  ): Promise<NodeOutcome[]> {
    const outcomes = nodes.map((node) => {
      let toldAt = 0;
      const tell = (progress: DownloadProgress): void => {
        if (progress.completedBytes < progress.totalBytes && Date.now() - toldAt < PROGRESS_MILLISECONDS) return;
        toldAt = Date.now();
        onProgress({ ...progress, node: node.id });
      };
      return outcomeOf(node, cancelled, (signal) => actOnNode(node, request, tell, signal));
    });
    return Promise.all(outcomes);
  }

  private someOf(nodes: PoolNode[]): PoolNode[] {
    if (nodes.length === 0) throw new DomainError('model_unavailable', this.offers.excuses(undefined));
    return nodes;
  }

  /** A model that is no longer allowed can still be unloaded and removed. */
  private refuseUnserved(request: ModelAction): void {
    if (request.action === 'unload' || request.action === 'remove') return;
    if (request.model === undefined || this.offers.isServed(request.model)) return;
    throw new DomainError(
      'invalid_request',
      'That model is not in EDGEAI_ALLOWED_MODELS, or is a cloud tag, so it would not be served.',
    );
  }
}
