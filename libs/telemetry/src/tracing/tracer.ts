/** Names, codes and counts. Nothing that a user or a model wrote, and no user's id. */
export type Attributes = Record<string, string | number | boolean | undefined>;

export interface SpanOptions {
  kind: 'server' | 'consumer';
  /** A W3C `traceparent`. Without a valid one the span begins a trace. */
  parent?: string;
  attributes: Attributes;
}

export interface Span {
  /** Jobs that `work` sends, however much later, become children of this span. */
  within<Result>(work: () => Result): Result;
  /** `failure` is a code, since a message could quote a user. */
  end(attributes?: Attributes, failure?: string): void;
}

/** The port for traces. */
export abstract class Tracer {
  abstract start(name: string, options: SpanOptions): Span;
  /** The `traceparent` of the span that the caller runs within. */
  abstract current(): string | undefined;
  /** Adds to that span. */
  abstract annotate(attributes: Attributes): void;
  /** Sends the spans that are left. It never fails. */
  abstract close(): Promise<void>;
}

const noSpan: Span = { within: (work) => work(), end: () => undefined };

/** Tracing turned off. */
export const noTracer: Tracer = {
  start: () => noSpan,
  current: () => undefined,
  annotate: () => undefined,
  close: () => Promise.resolve(),
};
