import { hasCode } from '@edgeai/errors';
import type { Logger } from 'pino';
import type * as Client from 'prom-client';

export type Counter<Label extends string> = Client.Counter<Label>;
export type Histogram<Label extends string> = Client.Histogram<Label>;
export type Sample = readonly [labels: Record<string, string>, value: number];

interface Definition<Label extends string> {
  name: `edgeai_${string}`;
  help: string;
  /** Each takes its values from a fixed list or from the settings, and never from a request. */
  labelNames?: readonly Label[];
}

/** A metric whose values are kept elsewhere, and are looked up at each scrape. */
export interface Reading<State> extends Definition<string> {
  type: 'gauge' | 'counter';
  samples: (state: State) => readonly Sample[];
}

/** From an answer by rules to that of a slow model. */
const SECONDS_BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300];

/** The Prometheus metrics of one process. */
export class Metrics {
  private readonly registry: Client.Registry;
  private readonly sources: (() => Promise<void>)[] = [];
  private scraping: Promise<string> | undefined;

  private constructor(
    private readonly client: typeof Client,
    role: string,
    private readonly logger: Logger,
  ) {
    this.registry = new client.Registry();
    this.registry.setDefaultLabels({ role });
  }

  /** Every lib imports this one, so the client is loaded only by a process that serves. */
  static async open(role: string, logger: Logger): Promise<Metrics> {
    return new Metrics((await import('prom-client')).default, role, logger);
  }

  get contentType(): string {
    return this.registry.contentType;
  }

  counter<Label extends string>(definition: Definition<Label>): Counter<Label> {
    return new this.client.Counter({ ...definition, registers: [this.registry] });
  }

  /** A histogram of durations. */
  seconds<Label extends string = never>(definition: Definition<Label>): Histogram<Label> {
    return new this.client.Histogram({ ...definition, buckets: SECONDS_BUCKETS, registers: [this.registry] });
  }

  /** While `read` fails its metrics have no series, since a zero would pass for a value. The others are served. */
  watch<State>(read: () => State | Promise<State>, readings: readonly Reading<State>[]): void {
    const metrics = readings.map(({ type, samples, name, help, labelNames = [] }) => {
      const definition = { name, help, labelNames, registers: [this.registry] };
      return {
        samples,
        metric: type === 'gauge' ? new this.client.Gauge(definition) : new this.client.Counter(definition),
      };
    });
    this.sources.push(async () => {
      for (const { metric } of metrics) {
        metric.reset();
        // A reset leaves a metric without labels at zero.
        metric.remove({});
      }
      const state = await read();
      for (const { metric, samples } of metrics) {
        for (const [labels, value] of samples(state)) metric.inc(labels, value);
      }
    });
  }

  /** Scrapes that overlap share one reading of the backends. */
  scrape(): Promise<string> {
    return (this.scraping ??= this.render().finally(() => (this.scraping = undefined)));
  }

  private async render(): Promise<string> {
    const report = (error: unknown): void =>
      this.logger[hasCode(error, 'backend_unavailable') ? 'debug' : 'error']({ error }, 'a metric could not be read');
    await Promise.all(this.sources.map((fill) => fill().catch(report)));
    return this.registry.metrics();
  }
}
