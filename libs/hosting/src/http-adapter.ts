import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyReply } from 'fastify';

/** Holds the longest journal entry even when every character is escaped. */
export const MAX_BODY_BYTES = 1024 * 1024;

export function createHttpAdapter(onBadAddress: ((reply: FastifyReply) => void) | undefined): FastifyAdapter {
  return new FastifyAdapter({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: 60_000,
    routerOptions: { maxParamLength: 1024 },
    frameworkErrors: onBadAddress && ((_error: unknown, _request: unknown, reply: FastifyReply) => onBadAddress(reply)),
    skipMiddie: true,
    // A request on a kept-alive connection is still served while the process drains.
    return503OnClosing: false,
    genReqId: ({ headers }: IncomingMessage) => {
      const given = headers['x-request-id'];
      return typeof given === 'string' && /^[\w.-]{1,64}$/.test(given) ? given : randomUUID();
    },
  });
}
