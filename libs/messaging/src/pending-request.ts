import type { UserKey } from '@edgeai/crypto';
import { errorOf } from '@edgeai/errors';
import { every, type Logger, type Repeating } from '@edgeai/telemetry';
import type { WritePacket } from '@nestjs/microservices';
import type { Reply } from './envelope';
import type { RequestDefinition } from './job-definition';
import { interrupted, WorkerLeft } from './job-errors';

const WATCH_MILLISECONDS = 1000;

/** What a request's observable emits: any parts, then the result. */
export interface Emission {
  kind: 'part' | 'reset' | 'result';
  value: unknown;
}

/** A request on its way. It checks the replies, and fails rather than hangs when the job or a reply is lost. */
export class PendingRequest {
  /** Whether the worker has sent its last reply, in which case there is nothing left to cancel. */
  answered = false;
  private sequence = 0;
  private watchdog: Repeating | undefined;

  constructor(
    private readonly definition: RequestDefinition,
    private readonly key: UserKey,
    private readonly respond: (packet: WritePacket<Emission>) => void,
  ) {}

  receive(open: (key: UserKey) => Reply): void {
    try {
      const reply = open(this.key);
      // A gap is a dropped message. A repeat is a second worker starting over after the first one died.
      if (reply.sequence !== this.sequence++) throw interrupted();
      this.answered = reply.kind === 'result' || reply.kind === 'failure';
      if (reply.kind === 'failure') throw reply.workerLeft ? new WorkerLeft() : errorOf(reply.failure);
      const value = reply.kind === 'reset' ? undefined : this.definition[reply.kind]?.parse(reply.value);
      this.respond({ response: { kind: reply.kind, value }, isDisposed: this.answered });
    } catch (error) {
      this.respond({ err: error });
    }
  }

  /** It takes two misses, because a job leaves the queue a moment before its last reply arrives. */
  watch(isQueued: () => Promise<boolean>, logger: Logger): void {
    let seen = 0;
    let misses = 0;
    this.watchdog = every(WATCH_MILLISECONDS, 'checking on a request', logger, async () => {
      misses = this.sequence > seen || (await isQueued()) ? 0 : misses + 1;
      seen = this.sequence;
      if (misses >= 2) this.respond({ err: interrupted() });
    });
  }

  dispose(): void {
    void this.watchdog?.stop();
  }
}
