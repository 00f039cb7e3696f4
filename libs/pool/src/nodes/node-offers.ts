import type { Settings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { canonicalModelName, isSameModel, mayServe, modelNotFound } from '@edgeai/models';
import type { Offer } from '../scheduling/note';
import type { OfferSource, SlotRequest } from '../scheduling/slot-request';
import type { NodeRegistry } from './node-registry';

const NO_BACKEND = 'EDGEAI_MODE is none. Set it to auto, ollama or local to use a model.';

export function noChatModel(detail: string): DomainError {
  return new DomainError('model_unavailable', `This needs a language model, and none is available. ${detail}`);
}

/** The policy on where a call may run, and on whether it waits when there is no such place. */
export class NodeOffers implements OfferSource {
  constructor(
    private readonly registry: NodeRegistry,
    private readonly settings: Settings,
  ) {}

  /** Undefined for the chat model, which a node may have under another name. */
  otherModel(model: string | undefined): string | undefined {
    return model === undefined || isSameModel(model, this.settings.EDGEAI_MODEL) ? undefined : model;
  }

  spelling(model: string | undefined): string {
    return canonicalModelName(model ?? this.settings.EDGEAI_MODEL);
  }

  /** The model in this process may go by its file's name. */
  isServed(model: string): boolean {
    return (
      mayServe(model, this.settings) || this.registry.nodes.some(({ backend }) => isSameModel(model, backend.name))
    );
  }

  keyOf(request: SlotRequest): string {
    return [request.model, this.hasWaitedToSpill(request), ...request.avoid].join(' ');
  }

  offersFor(request: SlotRequest): Offer[] | DomainError {
    const model = this.otherModel(request.model);
    const holders = this.registry.holders(model);
    if (holders.length === 0) return this.mayWaitFor(model) ? [] : this.refusal(model);
    const untried = holders.filter(({ id }) => !request.avoid.includes(id));
    const usable = untried.length > 0 ? untried : holders;
    const best = Math.min(...usable.map(({ placement }) => placement.rank));
    const worst = this.maySpill(request) ? (this.hasWaitedToSpill(request) ? Infinity : best) : this.ownRank(model);
    return usable
      .filter(({ placement }) => placement.rank <= worst)
      .map((node) => ({
        node: node.id,
        slots: node.placement.slots,
        rank: node.placement.rank,
        warm: node.isWarm(model),
      }));
  }

  /** A pool at zero may have the model. While another pool is up, a mistyped name must not wake it. */
  mayWaitFor(model: string | undefined): boolean {
    const { isElastic, pools } = this.registry;
    const asleep = pools.filter((_pool, rank) => this.isAsleep(rank)).length;
    const { EDGEAI_ALLOWED_MODELS: allowed = [] } = this.settings;
    const isExpected = model === undefined || mayServe(model, { ...this.settings, EDGEAI_ALLOWED_MODELS: allowed });
    return isElastic && asleep > 0 && (isExpected || asleep === pools.length);
  }

  /** Why no node can run the model, and how to get it. */
  excuses(model: string | undefined): string {
    const { nodes, isElastic } = this.registry;
    const firstUp = nodes.find(({ isUp }) => isUp);
    const telling = firstUp ? nodes.slice(0, nodes.indexOf(firstUp) + 1) : nodes;
    if (isElastic) return firstUp?.excuse(model) ?? `No node is up. ${nodes[0]?.excuse() ?? ''}`.trim();
    return telling.map((node) => node.excuse(model)).join(' ') || NO_BACKEND;
  }

  private refusal(model: string | undefined): DomainError {
    const detail = this.excuses(model);
    if (model === undefined) return noChatModel(detail);
    if (isSameModel(model, this.settings.EDGEAI_VISION_MODEL)) {
      return new DomainError('model_unavailable', `The model in EDGEAI_VISION_MODEL is not available. ${detail}`);
    }
    if (this.registry.mayReturn(model)) {
      return new DomainError('model_unavailable', 'The node that has this model is down.');
    }
    return this.registry.nodes.some(({ isUp }) => isUp)
      ? modelNotFound()
      : new DomainError('model_unavailable', detail);
  }

  private maySpill({ priority }: SlotRequest): boolean {
    return !this.registry.isElastic || ['all', priority].includes(this.settings.EDGEAI_SPILL);
  }

  private hasWaitedToSpill({ since }: SlotRequest): boolean {
    return Date.now() - Math.floor(since) >= this.settings.EDGEAI_SPILL_SECONDS * 1000;
  }

  /** The first pool that has the model, or that may have it once it is scaled up. */
  private ownRank(model: string | undefined): number {
    const holders = this.registry.holders(model);
    return this.registry.pools.findIndex(
      (_pool, rank) => this.isAsleep(rank) || holders.some(({ placement }) => placement.rank === rank),
    );
  }

  private isAsleep(rank: number): boolean {
    return !this.registry.nodes.some(({ placement, isUp }) => isUp && placement.rank === rank);
  }
}
