import { type ChildProcess, fork, type Serializable } from 'node:child_process';
import { getPriority, setPriority } from 'node:os';
import { DomainError } from '@edgeai/errors';
import pLimit from 'p-limit';
import type { ChildMessage } from './protocol';

export interface SubprocessOptions {
  /** A built program that calls `answerParent`. */
  entry: URL | string;
  parameters?: string[];
  nodeOptions?: string[];
  /** All that the child sees. It inherits none of the secrets. */
  environment?: Record<string, string>;
  /** Gives way to other processes when the cores are busy. */
  background?: boolean;
  timeLimitMs: number;
  /** The process is ended after this long without a call, which gives its memory back. */
  idleMs: number;
}

/** The process was killed at the time limit, or ended by itself, in the middle of a call. */
export class SubprocessEnded extends Error {
  override readonly name = 'SubprocessEnded';

  constructor(
    readonly timedOut: boolean,
    /** The signal or the exit code. */
    readonly ending: string,
  ) {
    super(timedOut ? 'The process ran past its time limit' : `The process ended with ${ending}`);
  }
}

interface CallOptions<Part> {
  /** Aborting kills the process if this call is the one it is working on. */
  signal?: AbortSignal;
  onPart?: (part: Part) => void;
}

const BACKGROUND_NICENESS = 10;

/** Work that may block, crash or bloat, in a process that starts on first use and takes one call at a time. */
export class Subprocess<Request extends Serializable, Result, Part = never> {
  private readonly inTurn = pLimit(1);
  private child: ChildProcess | undefined;
  private idle: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(private readonly options: SubprocessOptions) {}

  /** Calls that are running or waiting. */
  get load(): number {
    return this.inTurn.activeCount + this.inTurn.pendingCount;
  }

  call(request: Request, options: CallOptions<Part> = {}): Promise<Result> {
    return this.inTurn(async () => {
      options.signal?.throwIfAborted();
      if (this.closed) throw new DomainError('interrupted', 'The worker is stopping.');
      clearTimeout(this.idle);
      try {
        return await this.exchange((this.child ??= this.start()), request, options);
      } finally {
        this.idle = setTimeout(() => this.recycle(), this.options.idleMs).unref();
      }
    });
  }

  /** Ends the process. The next call starts another. */
  recycle(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  close(): void {
    this.closed = true;
    this.recycle();
  }

  private start(): ChildProcess {
    const { entry, parameters = [], nodeOptions = [], environment = {}, background } = this.options;
    // Libraries print what they cannot parse, so the child's output must stay out of the log.
    const child = fork(entry, parameters, {
      execArgv: nodeOptions,
      env: environment,
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const forget = (): void => {
      if (this.child === child) this.child = undefined;
    };
    child.on('exit', forget).on('error', forget);
    if (background && child.pid !== undefined) setPriority(child.pid, Math.max(getPriority(), BACKGROUND_NICENESS));
    return child;
  }

  private exchange(child: ChildProcess, request: Request, { signal, onPart }: CallOptions<Part>): Promise<Result> {
    const ended = new AbortController();
    return new Promise<Result>((resolve, reject) => {
      const kill = (reason: Error): void => {
        reject(reason);
        this.recycle();
      };
      const receive = (message: ChildMessage<Result, Part>): void => {
        if (message.kind === 'part') onPart?.(message.value);
        else if (message.kind === 'result') resolve(message.value);
        else reject(new DomainError(message.failure.code, message.failure.message));
      };
      const exit = (code: number | null, cause: string | null): void =>
        reject(
          this.closed
            ? new DomainError('interrupted', 'The worker is stopping.')
            : new SubprocessEnded(false, cause ?? `code ${String(code)}`),
        );
      const fail = (error: Error): void => kill(new SubprocessEnded(false, error.message));
      const timer = setTimeout(() => kill(new SubprocessEnded(true, 'SIGKILL')), this.options.timeLimitMs);
      signal?.addEventListener('abort', () => kill(signal.reason as Error), { signal: ended.signal });
      child.on('message', receive).on('exit', exit).on('error', fail);
      ended.signal.addEventListener('abort', () => {
        clearTimeout(timer);
        child.off('message', receive).off('exit', exit).off('error', fail);
      });
      child.send(request);
    }).finally(() => ended.abort());
  }
}
