import { DomainError } from '@edgeai/errors';
import { type Inventory, isSameModel, type ModelBackend } from '@edgeai/models';

const PROBE_TIMEOUT_MS = 2000;
/** A node at full load can miss one probe. */
const MISSES_UNTIL_LOST = 3;
const HUNG_MILLISECONDS = 30_000;

export interface Placement {
  pool: string;
  /** The place of its pool in the order of preference. */
  rank: number;
  slots: number;
}

/** One node, and what this worker last learned of it. A `model` that is undefined is the chat model. */
export class PoolNode {
  inventory: Inventory = { installed: [], loaded: [], fault: 'It has not been asked yet.' };
  /** What it had installed when it last answered. */
  lastModels: readonly string[] = [];
  private hungAt = 0;
  private misses = 0;
  private probing: Promise<void> | undefined;
  private readonly calls = new Set<AbortController>();

  constructor(
    readonly id: string,
    readonly backend: ModelBackend,
    readonly placement: Placement,
  ) {}

  get isUp(): boolean {
    return this.inventory.fault === undefined;
  }

  /** A probe has just run out of time, so no call should wait for the next. */
  get isHung(): boolean {
    return Date.now() - this.hungAt < HUNG_MILLISECONDS;
  }

  get isBusy(): boolean {
    return this.calls.size > 0;
  }

  /** It is in this process, so no other worker can reach it. */
  get isPrivate(): boolean {
    return this.backend.mode === 'local';
  }

  has(model = this.backend.name): boolean {
    return this.inventory.installed.some((name) => isSameModel(name, model));
  }

  had(model: string): boolean {
    return this.lastModels.some((name) => isSameModel(name, model));
  }

  isWarm(model = this.backend.name): boolean {
    return this.inventory.loaded.some((name) => isSameModel(name, model));
  }

  noteWarm(model = this.backend.name): void {
    if (this.isUp && !this.isWarm(model))
      this.inventory = { ...this.inventory, loaded: [...this.inventory.loaded, model] };
  }

  /** Why it cannot run the model. */
  excuse(model = this.backend.name): string {
    return this.inventory.fault ?? this.backend.lacks(model);
  }

  probe(): Promise<void> {
    return (this.probing ??= this.ask().finally(() => (this.probing = undefined)));
  }

  /** For after a change, which a probe that is already on its way may not show. */
  async probeAfresh(): Promise<void> {
    await this.probing;
    await this.probe();
  }

  /** A machine that vanishes closes no connection, so the work's signal also fires when the node is given up on. */
  async whileAlive<Result>(
    signals: readonly AbortSignal[],
    work: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    const lost = new AbortController();
    this.calls.add(lost);
    try {
      return await work(AbortSignal.any([...signals, lost.signal]));
    } finally {
      this.calls.delete(lost);
    }
  }

  private async ask(): Promise<void> {
    const timeout = AbortSignal.timeout(PROBE_TIMEOUT_MS);
    const inventory = await this.backend.inventory(timeout);
    this.hungAt = inventory.fault !== undefined && timeout.aborted ? Date.now() : 0;
    this.misses = inventory.fault === undefined ? 0 : this.misses + 1;
    const isLost = this.misses >= MISSES_UNTIL_LOST;
    if (this.isHung && this.isUp && this.isBusy && !isLost) return;
    this.inventory = inventory;
    if (this.isUp) this.lastModels = inventory.installed;
    if (isLost) for (const call of this.calls) call.abort(new DomainError('model_unavailable', this.excuse()));
  }
}
