import type { Settings } from '@edgeai/config';
import { DomainError, failureOf, hasCode, messageOf } from '@edgeai/errors';
import type { Logger, Metrics } from '@edgeai/telemetry';
import { fastify, type FastifyInstance } from 'fastify';

/** JSON documents, by their path. */
export type MonitoringRoutes = Record<`/${string}`, () => Promise<object>>;

/** A listener of its own for scrapers and autoscalers, so that what exposes `PORT` does not expose these. */
export async function serveMonitoring(
  { HOST: host, EDGEAI_METRICS_PORT: port }: Settings,
  metrics: Metrics,
  routes: MonitoringRoutes,
  logger: Logger,
): Promise<FastifyInstance | undefined> {
  if (port === undefined) return undefined;
  const server = fastify({ forceCloseConnections: true });
  server.get('/metrics', (_request, reply) => {
    reply.type(metrics.contentType);
    return metrics.scrape();
  });
  for (const [path, read] of Object.entries(routes)) {
    server.get(path, (_request, reply) =>
      read().catch((error: unknown) => {
        const isOutage = hasCode(error, 'backend_unavailable');
        logger[isOutage ? 'debug' : 'error']({ error, route: path }, 'a monitoring request failed');
        reply.status(isOutage ? 503 : 500);
        return failureOf(error);
      }),
    );
  }
  try {
    await server.listen({ host, port });
  } catch (cause) {
    const message = `Cannot listen on ${host}:${port}; choose another EDGEAI_METRICS_PORT. (${messageOf(cause)})`;
    throw new DomainError('misconfigured', message, { cause });
  }
  return server;
}
