import { setMaxListeners } from 'node:events';
import type { Keyring } from '@edgeai/crypto';
import { withTimeout } from '@edgeai/errors';
import type { Logger } from '@edgeai/telemetry';
import { type CustomTransportStrategy, type MessageHandler, Server } from '@nestjs/microservices';
import { lastValueFrom } from 'rxjs';
import type { Broker, Consumer, Unsubscribe } from './broker';
import { CANCEL_CHANNEL } from './envelope';
import type { Catalogue, JobContext } from './job-definition';
import { WorkerLeft } from './job-errors';
import type { JobObserver } from './job-observer';
import { JobRuns } from './job-runs';
import { lanesOf } from './lanes';

export interface JobServerOptions {
  jobs: Catalogue;
  /** The queues to serve, each with the number of jobs it may run at once, in each of its lanes. */
  queues: Record<string, number>;
  /** How long running jobs may go on after `close` before they are interrupted. */
  drainMs: number;
  broker: Broker;
  keyring: Keyring;
  logger: Logger;
  observer: JobObserver;
}

const WIND_DOWN_MILLISECONDS = 2000;

/** The worker's half of the Nest transport: hands jobs from the broker to controller methods. */
export class JobServer extends Server implements CustomTransportStrategy {
  private readonly runs: JobRuns;
  private readonly served: { consumers: Consumer[]; leaving: AbortController }[] = [];
  private unsubscribe: Unsubscribe | undefined;

  constructor(private readonly options: JobServerOptions) {
    super();
    const { jobs, broker, keyring, logger, observer } = options;
    this.runs = new JobRuns(jobs, broker, keyring, logger, observer, (...call) => this.invoke(...call));
  }

  override addHandler(name: string, handler: MessageHandler, isEventHandler?: boolean): void {
    if (this.messageHandlers.has(name)) throw new Error(`The job "${name}" has two handlers`);
    super.addHandler(name, handler, isEventHandler);
  }

  listen(callback: (error?: unknown) => void): void {
    this.start().then(() => callback(), callback);
  }

  /** Queues stop in the order they were named, so a job can still call on a later queue while it drains. */
  async close(): Promise<void> {
    const { drainMs, logger } = this.options;
    const waiting = this.served.splice(0);
    const stops: Promise<unknown>[] = [];
    const stopNext = (): void => {
      const queue = waiting.shift();
      stops.push(...(queue?.consumers.map((consumer) => consumer.stop()) ?? []));
      queue?.leaving.abort(new WorkerLeft());
    };
    const interruption = setTimeout(() => {
      // An interrupted request is sent again, and a queue that was still open here could take it back.
      while (waiting.length > 0) stopNext();
      this.runs.interruptAll();
    }, drainMs);
    const drained = (async () => {
      while (waiting.length > 0) {
        stopNext();
        await Promise.all(stops);
      }
      await Promise.all(stops);
      await this.runs.idle();
    })();
    await withTimeout(drained, drainMs + WIND_DOWN_MILLISECONDS, () => logger.warn('jobs were left unfinished'));
    clearTimeout(interruption);
    this.unsubscribe?.();
  }

  on(): never {
    throw new Error('This transport emits no events');
  }

  unwrap(): never {
    throw new Error('This transport keeps its driver to itself');
  }

  private async start(): Promise<void> {
    const { jobs, queues, broker, observer } = this.options;
    const served = Object.entries(jobs).flatMap(([name, { queue }]) => (queue in queues ? [name] : []));
    const missing = served.find((name) => !this.messageHandlers.has(name));
    if (missing !== undefined) throw new Error(`The job "${missing}" has no handler`);
    const stray = [...this.messageHandlers.keys()].find((name) => !served.includes(name));
    if (stray !== undefined) throw new Error(`The handler of "${stray}" belongs to no queue that is served here`);

    for (const name of served) observer.expect(name);
    this.unsubscribe = await broker.subscribe(CANCEL_CHANNEL, (id) => this.runs.cancel(id));
    for (const [queue, concurrency] of Object.entries(queues)) {
      const consumers: Consumer[] = [];
      const leaving = new AbortController();
      setMaxListeners(0, leaving.signal);
      this.served.push({ consumers, leaving });
      for (const lane of lanesOf(jobs, queue)) {
        consumers.push(
          await broker.consume(lane, concurrency, (delivery) => this.runs.start(delivery, leaving.signal)),
        );
      }
    }
  }

  private invoke(name: string, payload: unknown, context: JobContext): Promise<unknown> {
    const handler = this.messageHandlers.get(name);
    if (!handler) throw new Error(`The job "${name}" arrived on the wrong queue`);
    return lastValueFrom(this.transformToObservable<unknown>(handler(payload, context)), { defaultValue: undefined });
  }
}
