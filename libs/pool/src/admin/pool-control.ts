import type { Settings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { isSameModel } from '@edgeai/models';
import type { ModelStatus, NodeProgress, PoolReport } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import type { NodeOffers } from '../nodes/node-offers';
import type { NodeRegistry } from '../nodes/node-registry';
import type { Scheduler } from '../scheduling/scheduler';
import type { ModelActions } from './model-actions';
import { ModelStartup } from './model-startup';
import { byPriority, nodeReport } from './node-report';
import type { Answer, Question, WorkerReport } from './peer-messages';
import type { Peers } from './peers';

/** A worker that has just died is still on the board, and a status must not wait for it. */
const REPORT_PATIENCE_MS = 750;

interface Parts {
  registry: NodeRegistry;
  offers: NodeOffers;
  scheduler: Scheduler;
  peers: Peers;
  actions: ModelActions;
}

/** The state of the pool, and `start` and `stop`. Whichever worker is asked speaks for all. */
export class PoolControl {
  private startup: ModelStartup | undefined;
  private abandoned = new AbortController();

  constructor(
    private readonly parts: Parts,
    private readonly settings: Settings,
    private readonly logger: Logger,
  ) {}

  async report(): Promise<PoolReport & Pick<WorkerReport, 'starting'>> {
    const { registry, scheduler } = this.parts;
    const [others] = await Promise.all([this.otherReports(), registry.refresh()]);
    const workers = [this.ownReport(), ...others];
    const sum = (count: (worker: WorkerReport) => number): number =>
      workers.reduce((total, worker) => total + count(worker), 0);
    const servers = registry.nodes
      .filter(({ isPrivate }) => !isPrivate)
      .map((node) => nodeReport(node, scheduler.runs));
    return {
      workers: workers.length,
      nodes: [...servers, ...workers.flatMap(({ nodes }) => nodes)],
      waiting: byPriority((priority) => sum(({ waiting }) => waiting[priority])),
      preemptions: sum(({ preemptions }) => preemptions),
      starting: workers.find(({ starting }) => starting)?.starting,
    };
  }

  /** The installed models that a caller may name. */
  async served(): Promise<string[]> {
    const { registry, offers } = this.parts;
    await registry.refresh();
    const awaited = offers.mayWaitFor(undefined) ? [this.settings.EDGEAI_MODEL] : [];
    const names = [...registry.nodes.flatMap(({ inventory }) => inventory.installed), ...awaited];
    return names.filter(
      (name, index) => offers.isServed(name) && names.findIndex((other) => isSameModel(name, other)) === index,
    );
  }

  async status(): Promise<ModelStatus> {
    const { registry, offers } = this.parts;
    const { nodes: reported, starting } = await this.report();
    if (starting) return starting;
    const [first] = [...registry.holders(undefined), ...registry.homes(undefined).filter(({ isUp }) => isUp)];
    if (!first) return { name: this.settings.EDGEAI_MODEL, state: 'unavailable', detail: offers.excuses(undefined) };

    const { name, mode } = first.backend;
    const up = reported.filter((node) => node.state === 'up' && (node.mode === 'local') === first.isPrivate);
    const count = (list: 'installed' | 'loaded'): number =>
      up.filter((node) => node[list].some((each) => isSameModel(each, name))).length;
    const nodes = { up: up.length, installed: count('installed'), loaded: count('loaded') };
    if (nodes.installed === 0) return { name, mode, nodes, state: 'missing', detail: offers.excuses(undefined) };
    return { name, mode, nodes, state: nodes.loaded > 0 ? 'ready' : 'unloaded' };
  }

  async isDownloading(): Promise<boolean> {
    return [this.ownReport(), ...(await this.otherReports())].some(({ starting }) => starting?.state === 'downloading');
  }

  /** Downloads the model wherever it is missing, then loads it. A worker's callers share one start. */
  async start(onStatus: (status: ModelStatus) => void, signal: AbortSignal): Promise<ModelStatus> {
    const { signal: abandoned } = this.abandoned;
    const { name, mode, state, detail = '' } = await this.status();
    if (state === 'unavailable') throw new DomainError('model_unavailable', `The model cannot be started. ${detail}`);
    const first = {
      name,
      mode,
      state: state === 'missing' || state === 'downloading' ? 'downloading' : 'loading',
    } as const;
    await (this.startup ??= this.begin(first, abandoned)).watch(onStatus, signal);
    return this.status();
  }

  /** Also ends a download. */
  async stop(signal: AbortSignal): Promise<ModelStatus> {
    const { peers, actions, registry } = this.parts;
    await Promise.all([this.abandonStart(), peers.ask({ ask: 'abandon' }, { signal }), registry.refresh()]);
    if (registry.nodes.some(({ isUp }) => isUp)) {
      const outcomes = await actions.onAllNodes({ action: 'unload' }, () => undefined, signal);
      const refusal = outcomes.find(({ node, status }) => status === 'failed' && registry.find(node)?.isUp !== false);
      if (refusal) throw new DomainError('model_failed', `The model could not be unloaded. ${refusal.detail ?? ''}`);
    }
    return this.status();
  }

  async respond(question: Question, onProgress: (progress: NodeProgress) => void): Promise<Answer> {
    const { actions, registry } = this.parts;
    if (question.ask === 'act')
      return { outcomes: await actions.onPrivateNode(question.request, onProgress, this.abandoned.signal) };
    if (question.ask === 'abandon') await this.abandonStart();
    await Promise.all(registry.nodes.filter(({ isPrivate }) => isPrivate).map((node) => node.probe()));
    return { report: this.ownReport() };
  }

  async abandonStart(
    reason = new DomainError('cancelled', 'The model was stopped while it was starting.'),
  ): Promise<void> {
    this.abandoned.abort(reason);
    this.abandoned = new AbortController();
    await Promise.allSettled([this.startup?.finished]);
  }

  private begin(status: ModelStatus, abandoned: AbortSignal): ModelStartup {
    const startup = new ModelStartup(status, this.parts.actions, abandoned, this.logger);
    const forget = (): void => (this.startup = undefined);
    startup.finished.then(forget, forget);
    return startup;
  }

  private ownReport(): WorkerReport {
    const { registry, scheduler } = this.parts;
    return {
      nodes: registry.nodes.filter(({ isPrivate }) => isPrivate).map((node) => nodeReport(node, scheduler.runs)),
      waiting: byPriority((priority) => scheduler.queued.filter((request) => request.priority === priority).length),
      preemptions: scheduler.preemptions,
      starting: this.startup?.status,
    };
  }

  private async otherReports(): Promise<WorkerReport[]> {
    const answers = await this.parts.peers.ask({ ask: 'report' }, { patienceMs: REPORT_PATIENCE_MS });
    return answers.flatMap(({ report }) => report ?? []);
  }
}
