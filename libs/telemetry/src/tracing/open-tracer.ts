import type { Logger } from 'pino';
import { noTracer, type Tracer } from './tracer';

/** The SDK is loaded only when there is a collector. */
export async function openTracer(endpoint: string | undefined, service: string, logger: Logger): Promise<Tracer> {
  if (endpoint === undefined) return noTracer;
  const { OtlpTracer } = await import('./otlp-tracer');
  return new OtlpTracer(endpoint, service, logger);
}
