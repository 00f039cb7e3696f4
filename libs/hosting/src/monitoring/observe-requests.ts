import type { Metrics, Tracer } from '@edgeai/telemetry';
import type { FastifyInstance } from 'fastify';

/** What nginx logs for a client that left before the answer began. */
const CLIENT_LEFT = 499;

/** Counts, times and traces each request by its route's pattern, never by its address, which a client chooses. */
export function observeRequests(fastify: FastifyInstance, metrics: Metrics, tracer: Tracer): void {
  const requests = metrics.counter({
    name: 'edgeai_http_requests_total',
    help: 'HTTP requests that have ended.',
    labelNames: ['method', 'route', 'status'],
  });
  const durations = metrics.seconds({
    name: 'edgeai_http_request_seconds',
    help: 'Time to the end of the response, which for a stream is its last event. WebSockets are left out.',
    labelNames: ['method', 'route'],
  });
  fastify.addHook('onRequest', (request, { raw: response }, done) => {
    const began = performance.now();
    const { url, config } = request.routeOptions;
    const [method, route] = url === undefined ? ['other', 'unmatched'] : [request.method, url];
    const isSocket = request.headers.upgrade?.toLowerCase() === 'websocket';
    const { traceparent } = request.headers;
    // Probes would drown the rest, and each frame of a socket has a trace of its own.
    const isTraced = url !== undefined && !config.public && !isSocket;
    const span = isTraced
      ? tracer.start(`${method} ${route}`, {
          kind: 'server',
          parent: typeof traceparent === 'string' ? traceparent : undefined,
          attributes: { 'http.request.method': method, 'http.route': route, 'edgeai.request_id': request.id },
        })
      : undefined;
    response.once('close', () => {
      const unanswered = isSocket ? 101 : CLIENT_LEFT;
      const status = response.headersSent ? response.statusCode : unanswered;
      requests.inc({ method, route, status });
      if (!isSocket) durations.observe({ method, route }, (performance.now() - began) / 1000);
      span?.end({ 'http.response.status_code': status }, status >= 500 ? String(status) : undefined);
    });
    if (span) span.within(done);
    else done();
  });
}
