import type { UserKey } from '@edgeai/crypto';
import { failureOf } from '@edgeai/errors';
import type { Broker } from './broker';
import { type Reply, sealReply } from './envelope';
import { cancelled, WorkerLeft } from './job-errors';

/** Sends one request's replies, numbered so that the caller notices one that went missing. */
export class ReplySender {
  private sequence = 0;

  constructor(
    private readonly broker: Broker,
    private readonly key: UserKey,
    private readonly jobId: string,
    private readonly channel: string,
    /** Told when replies no longer arrive, since further work would be wasted. */
    private readonly giveUp: (reason: unknown) => void,
  ) {}

  part(value: unknown): void {
    this.sendAhead({ sequence: this.sequence++, kind: 'part', value });
  }

  reset(): void {
    this.sendAhead({ sequence: this.sequence++, kind: 'reset' });
  }

  async result(value: unknown): Promise<void> {
    await this.send({ sequence: this.sequence++, kind: 'result', value });
  }

  async failure(error: unknown): Promise<void> {
    await this.send({
      sequence: this.sequence++,
      kind: 'failure',
      failure: failureOf(error),
      workerLeft: error instanceof WorkerLeft,
    });
  }

  private sendAhead(reply: Reply): void {
    this.send(reply).then((heard) => {
      if (!heard) this.giveUp(cancelled());
    }, this.giveUp);
  }

  private send(reply: Reply): Promise<boolean> {
    return this.broker.publish(this.channel, sealReply(this.key, this.jobId, reply));
  }
}
