import { randomUUID } from 'node:crypto';
import type { Keyring } from '@edgeai/crypto';
import type { Caller } from '@edgeai/schemas';
import { type Logger, noTracer, type Tracer } from '@edgeai/telemetry';
import { lastValueFrom, Observable, takeUntil, tap } from 'rxjs';
import type { Broker } from './broker';
import type { Jobs } from './catalogue';
import type { Catalogue, Member, NamesOf, Priority, RequestDefinition, TaskDefinition } from './job-definition';
import { definitionOf } from './job-definition';
import { atDeadline, WorkerLeft } from './job-errors';
import { JobProxy, type Outgoing } from './job-proxy';
import type { Emission } from './pending-request';

interface JobOptions {
  caller: Caller;
  priority?: Priority;
  /** Milliseconds since the epoch. The job does not start after it, and is stopped at it. */
  deadline?: number;
}

interface TaskOptions extends JobOptions {
  /** Makes the dispatch repeatable: while this job is in the queue, another with its id is ignored. */
  id?: string;
}

interface RequestOptions<Part> extends JobOptions {
  /** Aborting cancels the job, wherever it is. */
  signal?: AbortSignal;
  onPart?: (part: Part) => void;
  /** The work starts over, and the parts so far no longer count. Given `onPart` without this, it fails instead. */
  onReset?: () => void;
  /** Requests of one user with the same key run in the same place if they can. Only a keyed hash of it is sent. */
  affinity?: string;
}

const AFFINITY_CHARACTERS = 24;

/** Never emits. It fails at the deadline, or with the signal's reason. */
function limits(deadline: number | undefined, signal: AbortSignal | undefined): Observable<never> {
  return new Observable((subscriber) => {
    const timer = atDeadline(deadline, (error) => subscriber.error(error));
    const abort = (): void => subscriber.error(signal?.reason);
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();
    return () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    };
  });
}

/** Sends jobs, typed from the catalogue and sealed with the caller's key. */
export class JobClient<Known extends Catalogue = Jobs> {
  private readonly proxy: JobProxy;

  constructor(
    private readonly jobs: Known,
    broker: Broker,
    private readonly keyring: Keyring,
    logger: Logger,
    /** The most jobs that a lane may hold. */
    backlogLimit = Infinity,
    private readonly tracer: Tracer = noTracer,
  ) {
    this.proxy = new JobProxy(jobs, broker, logger, backlogLimit);
  }

  /** Resolves once the task is in the queue. */
  async dispatch<Name extends NamesOf<Known, TaskDefinition>>(
    name: Name,
    payload: Member<Known[Name], 'payload'>,
    options: TaskOptions,
  ): Promise<void> {
    await lastValueFrom(this.proxy.emit(name, await this.outgoing(payload, options)));
  }

  /** Like `dispatch`, but a dead letter with this id gives way. For work that the store still shows as unfinished. */
  async revive<Name extends NamesOf<Known, TaskDefinition>>(
    name: Name,
    payload: Member<Known[Name], 'payload'>,
    options: TaskOptions & { id: string },
  ): Promise<void> {
    if (await this.isQueued(name, options.id)) return;
    await this.proxy.withdraw(name, options.id);
    await this.dispatch(name, payload, options);
  }

  /** If its worker shuts down, the request goes to another, as long as its parts can be taken back. */
  async request<Name extends NamesOf<Known, RequestDefinition>>(
    name: Name,
    payload: Member<Known[Name], 'payload'>,
    options: RequestOptions<Member<Known[Name], 'part'>>,
  ): Promise<Member<Known[Name], 'result'>> {
    const partsAreFinal = options.onPart !== undefined && options.onReset === undefined;
    const standing = { parts: 0 };
    const receive = ({ kind, value }: Emission): void => {
      if (kind === 'result') return;
      standing.parts = kind === 'part' ? standing.parts + 1 : 0;
      if (kind === 'part') options.onPart?.(value as Member<Known[Name], 'part'>);
      else options.onReset?.();
    };
    for (;;) {
      const outgoing = await this.outgoing(payload, options);
      const affinity =
        options.affinity && outgoing.key.hash('affinity', options.affinity).slice(0, AFFINITY_CHARACTERS);
      const replies = this.proxy
        .send<Emission>(name, { ...outgoing, affinity, partsAreFinal })
        .pipe(tap(receive), takeUntil(limits(options.deadline, options.signal)));
      try {
        return (await lastValueFrom(replies)).value as Member<Known[Name], 'result'>;
      } catch (error) {
        // The worker that left may be the caller's own.
        options.signal?.throwIfAborted();
        const canStartOver = !('once' in definitionOf(this.jobs, name)) && !(partsAreFinal && standing.parts > 0);
        if (!(error instanceof WorkerLeft) || !canStartOver) throw error;
        if (standing.parts > 0) receive({ kind: 'reset', value: undefined });
      }
    }
  }

  cancel(name: NamesOf<Known, TaskDefinition>, id: string): Promise<void> {
    return this.proxy.cancel(name, id);
  }

  /** False once the task has ended or been dead-lettered. */
  isQueued(name: NamesOf<Known, TaskDefinition>, id: string): Promise<boolean> {
    return this.proxy.isQueued(name, id);
  }

  close(): Promise<void> {
    return this.proxy.close();
  }

  private async outgoing(payload: unknown, options: TaskOptions): Promise<Outgoing> {
    const { caller, deadline, id = randomUUID(), priority = 'interactive' } = options;
    // The lines of a batch would make one trace too large to open.
    const traceparent = priority === 'batch' ? undefined : this.tracer.current();
    return { id, payload, caller, priority, deadline, traceparent, key: await this.keyring.keyOf(caller.userId) };
  }
}
