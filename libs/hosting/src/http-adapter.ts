import { randomUUID } from 'node:crypto';
import { IncomingMessage } from 'node:http';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyReply } from 'fastify';

/** Holds the longest journal entry even when every character is escaped. */
export const MAX_BODY_BYTES = 1024 * 1024;

/** Some clients offer HTTP/2 with every request, and Node would hand all of those to the WebSocket server. */
class WebSocketOnlyUpgrade extends IncomingMessage {
  declare private upgradeAsked: boolean;

  get upgrade(): boolean {
    return this.upgradeAsked && this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(asked: boolean) {
    this.upgradeAsked = asked;
  }
}

export function createHttpAdapter(onBadAddress: ((reply: FastifyReply) => void) | undefined): FastifyAdapter {
  return new FastifyAdapter({
    http: { IncomingMessage: WebSocketOnlyUpgrade },
    bodyLimit: MAX_BODY_BYTES,
    // Room for the largest upload on a slow line.
    requestTimeout: 300_000,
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
