import { once } from 'node:events';
import { DomainError } from '@edgeai/errors';
import type { DownloadProgress, ModelStatus, NodeOutcome, NodeProgress } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import type { ModelActions } from './model-actions';

/** One download and loading of the chat model on all nodes. It outlives those who wait for it. */
export class ModelStartup {
  readonly finished: Promise<void>;
  private readonly watchers = new Set<(status: ModelStatus) => void>();
  private readonly downloads = new Map<string, DownloadProgress>();

  constructor(
    public status: ModelStatus,
    actions: ModelActions,
    signal: AbortSignal,
    private readonly logger: Logger,
  ) {
    this.finished = this.run(actions, signal);
    // Everyone who asked for it may have left by the time it fails.
    this.finished.catch((error: unknown) => logger.warn({ error }, 'the model did not start'));
  }

  async watch(onStatus: (status: ModelStatus) => void, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    this.watchers.add(onStatus);
    onStatus(this.status);
    try {
      await Promise.race([this.finished, once(signal, 'abort')]);
    } finally {
      this.watchers.delete(onStatus);
    }
    signal.throwIfAborted();
  }

  private async run(actions: ModelActions, signal: AbortSignal): Promise<void> {
    const onProgress = (progress: NodeProgress): void => this.noteDownload(progress);
    const pulled = await actions.onAllNodes({ action: 'pull' }, onProgress, signal);
    this.failIfAllDid(pulled);
    this.report('loading');
    this.failIfAllDid(await actions.onAllNodes({ action: 'warm' }, onProgress, signal));
  }

  /** One node is enough to serve, and the status counts those that have the model. */
  private failIfAllDid(outcomes: readonly NodeOutcome[]): void {
    const failures = outcomes.filter(({ status }) => status === 'failed');
    if (failures.length === outcomes.length) {
      throw new DomainError('model_unavailable', [...new Set(failures.map(({ detail }) => detail))].join(' '));
    }
    for (const { node, detail } of failures) this.logger.warn({ node, detail }, 'the model did not start on one node');
  }

  private noteDownload(progress: NodeProgress): void {
    this.downloads.set(progress.node, progress);
    const sum = (member: keyof DownloadProgress): number =>
      [...this.downloads.values()].reduce((total, download) => total + download[member], 0);
    this.report('downloading', { completedBytes: sum('completedBytes'), totalBytes: sum('totalBytes') });
  }

  private report(state: ModelStatus['state'], progress?: DownloadProgress): void {
    this.status = { ...this.status, state, progress };
    for (const watcher of this.watchers) watcher(this.status);
  }
}
