import type { Identity } from '@edgeai/accounts';
import type { Caller } from '@edgeai/schemas';
import { createParamDecorator } from '@nestjs/common';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Admission } from './admission';

export type Requester = Identity & Caller;

declare module 'fastify' {
  interface FastifyRequest {
    requester?: Requester;
  }
}

/** A browser cannot set a header on a WebSocket, and a token in the address would end up in proxies' logs. */
const SOCKET_CREDENTIAL = /(?:^|[\s,])bearer\.([^\s,]+)/;

export function credentialOf({ headers }: FastifyRequest): string | undefined {
  const fromHeader = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '');
  return (fromHeader ?? SOCKET_CREDENTIAL.exec(headers['sec-websocket-protocol'] ?? ''))?.[1];
}

/** A hook and not a Nest guard, so that it covers every route and runs before a stranger's body is read. */
export function requireAdmission(fastify: FastifyInstance, admission: Admission): void {
  fastify.decorateRequest('requester');
  fastify.addHook('onRequest', async (request, reply) => {
    if (request.is404 || request.routeOptions.config.public) return;
    const identity = await admission.admit(credentialOf(request), ({ limit, remaining, resetSeconds }) => {
      reply.headers({ 'ratelimit-limit': limit, 'ratelimit-remaining': remaining, 'ratelimit-reset': resetSeconds });
    });
    request.requester = { ...identity, requestId: request.id };
  });
}

export const Who = createParamDecorator((_data: unknown, context): Requester => {
  const { requester } = context.switchToHttp().getRequest<FastifyRequest>();
  if (!requester) throw new Error('A public route asked who is calling');
  return requester;
});
