import type { ServerResponse } from 'node:http';
import type { FastifyInstance } from 'fastify';

/** Whether the process has been told to stop. From then on it asks its clients to go elsewhere. */
export class Departure {
  hasBegun = false;

  /** A balancer does not move a kept-alive connection, and closing one that is idle races with its next request. */
  endKeepAlive(fastify: FastifyInstance): void {
    const lastOnItsConnection = (response: ServerResponse): void => {
      if (this.hasBegun) response.shouldKeepAlive = false;
    };
    // The first hook reaches streams, which write their own headers. The second reaches requests that came earlier.
    fastify.addHook('onRequest', (_request, reply, done) => {
      lastOnItsConnection(reply.raw);
      done();
    });
    fastify.addHook('onSend', (_request, reply, _payload, done) => {
      lastOnItsConnection(reply.raw);
      done();
    });
  }
}
