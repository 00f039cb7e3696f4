import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { DomainError, hasCode } from '@edgeai/errors';
import { backlogFull, type Claim, type Holding, type SlotBoard, type Unsubscribe } from '@edgeai/messaging';
import type { Logger } from '@edgeai/telemetry';
import { BoardMirror } from './board-mirror';
import { lineOf, type Queued } from './line-of';
import type { Line, Note, Run } from './note';
import { planSlots } from './plan-slots';
import { preciseNow } from './precise-now';
import { kindOf, SlotHistory } from './slot-history';
import type { Lease, OfferSource, SlotRequest } from './slot-request';

export interface SchedulerOptions {
  /** The most calls that this worker makes at once. */
  limit?: number;
  /** The most calls that one user may have waiting here in one class. */
  userBacklog: number;
  starvationMs: number;
  /** How long a worker that has stopped renewing keeps its slots. */
  leaseMs: number;
}

interface Ticket extends Queued {
  grant: (lease: Lease) => void;
  refuse: (error: unknown) => void;
}

/** Postings and notices drive the work. The tick notices what only time changes, and renews the leases. */
const TICK_MILLISECONDS = 250;
const RENEWALS_A_LEASE = 5;
/** A round costs as much as there are calls, so among many the rounds keep a distance and each takes in more changes. */
const REST = { fromCalls: 100, millisecondsACall: 0.05 };

/** One worker's part in sharing out the slots of all nodes. */
export class Scheduler {
  readonly id = randomUUID();
  preemptions = 0;
  private readonly waiting = new Map<string, Ticket>();
  private readonly running = new Map<string, { run: Run; preempt: AbortController }>();
  private readonly mirror = new BoardMirror();
  private readonly history = new SlotHistory();
  private readonly finishedAt: Note['finishedAt'] = {};
  /** The kinds of work that have been pre-empted since they last finished a call. */
  private readonly interrupted = new Set<string>();
  private posted = { revision: 0, note: '', at: 0 };
  private isStale = false;
  private isOpen = false;
  private rounds: Promise<void> | undefined;
  private tick: NodeJS.Timeout | undefined;
  private unwatch: Unsubscribe | undefined;

  constructor(
    private readonly board: SlotBoard,
    private readonly source: OfferSource,
    private readonly options: SchedulerOptions,
    private readonly logger: Logger,
  ) {}

  async open(): Promise<void> {
    this.unwatch = await this.board.watch((holding) => this.hear(holding));
    await this.round();
    this.isOpen = true;
    this.tick = setInterval(() => this.wake(), TICK_MILLISECONDS).unref();
  }

  get queued(): SlotRequest[] {
    return [...this.waiting.values()];
  }

  /** Of all workers. */
  get runs(): Run[] {
    return [...this.ownRuns(), ...this.mirror.notes().flatMap(([, { runs }]) => runs)];
  }

  get peers(): string[] {
    return this.mirror.notes().map(([holder]) => holder);
  }

  /** Refuses a new call of a user who already has more than their share of the backlog. */
  admit({ user, priority }: SlotRequest): void {
    const own = this.queued.filter((other) => other.user === user && other.priority === priority);
    if (own.length >= this.options.userBacklog) throw backlogFull();
  }

  async acquire(request: SlotRequest, signal: AbortSignal, leaving?: AbortSignal): Promise<Lease> {
    signal.throwIfAborted();
    leaving?.throwIfAborted();
    const id = randomUUID();
    const leave = (): void => this.refuse(id, signal.reason ?? leaving?.reason);
    signal.addEventListener('abort', leave);
    leaving?.addEventListener('abort', leave);
    try {
      return await new Promise<Lease>((grant, refuse) => {
        this.waiting.set(id, { ...request, id, grant, refuse });
        this.wake();
      });
    } finally {
      signal.removeEventListener('abort', leave);
      leaving?.removeEventListener('abort', leave);
    }
  }

  /** Plans again soon. Changes that come during a round share the next one. */
  wake(): void {
    this.isStale = true;
    if (this.isOpen) this.rounds ??= this.catchUp();
  }

  async close(): Promise<void> {
    this.isOpen = false;
    clearInterval(this.tick);
    this.unwatch?.();
    await this.rounds;
    for (const id of this.waiting.keys())
      this.refuse(id, new DomainError('interrupted', 'The inference worker is shutting down.'));
    await this.post({ runs: [], lines: [], finishedAt: {} }, [], 0).catch((error: unknown) => {
      this.logger.warn({ error }, "this worker's slots are left to lapse");
    });
  }

  private async catchUp(): Promise<void> {
    // Lets a call that was pre-empted ask again before its slot is given away.
    await new Promise((resolve) => setImmediate(resolve));
    try {
      while (this.isStale && this.isOpen) {
        await this.round();
        const calls = this.runs.length;
        if (calls >= REST.fromCalls) await sleep(calls * REST.millisecondsACall);
      }
    } catch (error) {
      // The connection reports an outage once; every tick would repeat it.
      this.logger[hasCode(error, 'backend_unavailable') ? 'debug' : 'error'](
        { error },
        'slots could not be shared out',
      );
    } finally {
      this.rounds = undefined;
    }
  }

  private async round(): Promise<void> {
    const own: Note = {
      runs: this.ownRuns(),
      lines: this.lines(),
      limit: this.options.limit,
      finishedAt: this.finishedAt,
    };
    this.isStale = false;
    const notes = [...this.mirror.notes(), [this.id, own] as const].sort(([one], [other]) => (one < other ? -1 : 1));
    const { grants, victims } = planSlots(notes.map(([, note]) => note));
    for (const id of victims) this.preempt(id);

    const claimed = grants.flatMap(({ id, offer: { node, slots }, shielded }) => {
      const ticket = this.waiting.get(id);
      if (!ticket) return [];
      const { priority, model, user, affinity, longPrompt } = ticket;
      const run: Run = {
        id,
        node,
        priority,
        model,
        user,
        affinity,
        longPrompt,
        shielded,
        phase: 'reading',
        startedAt: preciseNow(),
      };
      return [{ id, node, slots, run }];
    });
    const isRenewalDue = Date.now() - this.posted.at >= this.options.leaseMs / RENEWALS_A_LEASE;
    if (claimed.length === 0 && !isRenewalDue && JSON.stringify(own) === this.posted.note) return;

    const claims = claimed.map(({ run: _run, ...claim }) => claim);
    const leases = await this.post(
      { ...own, runs: [...own.runs, ...claimed.map(({ run }) => run)] },
      claims,
      this.options.leaseMs,
    );
    for (const { id, run } of claimed) if (id in leases) this.begin(run);
  }

  private async post(note: Note, claims: readonly Claim[], expiresInMs: number): Promise<Holding['leases']> {
    const text = JSON.stringify(note);
    const revision = this.posted.revision + 1;
    this.posted = { revision, note: '', at: Date.now() };
    const leases = Object.fromEntries(this.ownRuns().map(({ id, node }) => [id, node]));
    const board = await this.board.post({ holder: this.id, revision, leases, note: text, expiresInMs }, claims);
    this.posted.note = text;
    for (const holding of board) this.hear(holding);
    return board.find(({ holder }) => holder === this.id)?.leases ?? {};
  }

  private hear(holding: Holding): void {
    if (holding.holder === this.id) return;
    try {
      const note = this.mirror.take(holding);
      if (!note) return;
      this.history.observe(note);
      if (this.waiting.size + this.running.size > 0) this.wake();
    } catch (error) {
      // The board still counts that worker's leases, so no node is overloaded.
      this.logger.warn({ error }, "another worker's note could not be read");
    }
  }

  private lines(): Line[] {
    const groups = new Map<string, [Ticket, ...Ticket[]]>();
    for (const ticket of this.waiting.values()) {
      const key = `${ticket.priority} ${String(ticket.longPrompt)} ${this.source.keyOf(ticket)}`;
      if (!groups.get(key)?.push(ticket)) groups.set(key, [ticket]);
    }
    const around = { runs: this.runs, history: this.history, starvedBefore: Date.now() - this.options.starvationMs };
    return [...groups.values()].flatMap((tickets) => {
      const offers = this.source.offersFor(tickets[0]);
      if (!Array.isArray(offers)) for (const { id } of tickets) this.refuse(id, offers);
      else if (offers.length > 0) return [lineOf(tickets, offers, around)];
      // Waiting for a node is not starving, or the chat that woke a pool would find a batch ahead of it.
      else this.history.observe({ runs: [], finishedAt: { [kindOf(tickets[0])]: Date.now() } });
      return [];
    });
  }

  private begin(run: Run): void {
    this.wake();
    const ticket = this.waiting.get(run.id);
    // It left while its claim was on the way, and the next posting gives the slot back.
    if (!ticket) return;
    const preempt = new AbortController();
    this.waiting.delete(run.id);
    this.running.set(run.id, { run, preempt });
    this.history.observe({ runs: [run], finishedAt: {} });
    ticket.grant({
      node: run.node,
      preempted: preempt.signal,
      tenancy: this.history.tenancyOf(run.node),
      setPhase: (phase) => {
        if (run.priority === 'interactive' || run.phase === phase || run.phase === 'yielding') return;
        run.phase = phase;
        this.wake();
      },
      release: () => this.end(run),
    });
  }

  private end(run: Run): void {
    this.running.delete(run.id);
    if (run.priority !== 'interactive' && run.phase !== 'yielding') {
      this.interrupted.delete(kindOf(run));
      this.noteProgress(run);
    }
    this.wake();
  }

  private noteProgress(run: Run): void {
    this.finishedAt[kindOf(run)] = Date.now();
    this.history.observe({ runs: [], finishedAt: this.finishedAt });
  }

  private preempt(id: string): void {
    const victim = this.running.get(id);
    if (!victim || victim.run.phase === 'yielding') return;
    this.preemptions++;
    // A long call was not starving while it ran, and must not take the slot back from the chat that it yields to.
    if (!this.interrupted.has(kindOf(victim.run))) this.noteProgress(victim.run);
    this.interrupted.add(kindOf(victim.run));
    victim.run.phase = 'yielding';
    victim.preempt.abort(new DomainError('interrupted', 'The slot was needed for an interactive call.'));
  }

  private refuse(id: string, error: unknown): void {
    this.waiting.get(id)?.refuse(error);
    if (this.waiting.delete(id)) this.wake();
  }

  private ownRuns(): Run[] {
    return [...this.running.values()].map(({ run }) => run);
  }
}
