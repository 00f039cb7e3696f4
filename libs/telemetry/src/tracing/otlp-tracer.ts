import { AsyncLocalStorage } from 'node:async_hooks';
import { withTimeout } from '@edgeai/errors';
import * as api from '@opentelemetry/api';
import { parseTraceParent, setGlobalErrorHandler } from '@opentelemetry/core';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import { BasicTracerProvider, BatchSpanProcessor } from '@opentelemetry/sdk-trace-base';
import type { Logger } from 'pino';
import { type Attributes, type Span, type SpanOptions, Tracer } from './tracer';

/** A collector that is away must not use up the time that a process has to stop. */
const FLUSH_MILLISECONDS = 2000;

const kinds = { server: api.SpanKind.SERVER, consumer: api.SpanKind.CONSUMER };

/**
 * OpenTelemetry with no automatic instrumentation, which would record addresses and database statements. Of a parent
 * it takes only the ids: `tracestate` and baggage are text from a client.
 */
export class OtlpTracer extends Tracer {
  private readonly provider: BasicTracerProvider;
  private readonly tracer: api.Tracer;
  private readonly active = new AsyncLocalStorage<api.Span>();

  constructor(
    endpoint: string,
    service: string,
    private readonly logger: Logger,
  ) {
    super();
    setGlobalErrorHandler((error) => logger.warn({ error }, 'spans could not be sent'));
    this.provider = new BasicTracerProvider({
      resource: resourceFromAttributes({ 'service.name': service }).merge(
        detectResources({ detectors: [envDetector] }),
      ),
      spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter({ url: `${endpoint}/v1/traces` }))],
    });
    this.tracer = this.provider.getTracer('edgeai');
  }

  start(name: string, { kind, parent, attributes }: SpanOptions): Span {
    const remote = parent === undefined ? null : parseTraceParent(parent);
    const context = remote
      ? api.trace.setSpanContext(api.ROOT_CONTEXT, { ...remote, isRemote: true })
      : api.ROOT_CONTEXT;
    const span = this.tracer.startSpan(name, { kind: kinds[kind], attributes }, context);
    return {
      within: (work) => this.active.run(span, work),
      end(last = {}, failure) {
        span.setAttributes({ ...last, 'error.type': failure });
        if (failure !== undefined) span.setStatus({ code: api.SpanStatusCode.ERROR });
        span.end();
      },
    };
  }

  current(): string | undefined {
    const context = this.active.getStore()?.spanContext();
    return context && `00-${context.traceId}-${context.spanId}-0${context.traceFlags & 1}`;
  }

  annotate(attributes: Attributes): void {
    this.active.getStore()?.setAttributes(attributes);
  }

  close(): Promise<void> {
    const lost = (error?: unknown): void => this.logger.warn({ error }, 'the last spans could not be sent');
    return withTimeout(this.provider.shutdown().catch(lost), FLUSH_MILLISECONDS, lost);
  }
}
