import type { Logger } from '@edgeai/telemetry';
import type { FastifyInstance } from 'fastify';

/** One line for each request. It names the route's pattern and never the address, which a client may fill with text. */
export function logRequests(fastify: FastifyInstance, logger: Logger): void {
  fastify.addHook('onRequest', (request, reply, done) => {
    const began = performance.now();
    reply.raw.once('close', () => {
      const { url: route, config } = request.routeOptions;
      logger[config.public ? 'debug' : 'info'](
        {
          requestId: request.id,
          userId: request.requester?.userId,
          method: request.method,
          route,
          status: reply.raw.statusCode,
          dropped: reply.raw.writableFinished ? undefined : true,
          ms: Math.round(performance.now() - began),
        },
        'request',
      );
    });
    done();
  });
}
