import { RouteConfig } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    largeBody?: true;
  }
}

/** Room for a few photos in base64. */
const LARGE_BODY_BYTES = 20 * 1024 * 1024;

/** Marks a route whose JSON may exceed the usual limit. */
export function LargeBody(): MethodDecorator {
  return RouteConfig({ largeBody: true });
}

/** Nest has no way to pass a route's `bodyLimit` on. */
export function allowLargeBodies(fastify: FastifyInstance): void {
  fastify.addHook('onRoute', (route) => {
    if (route.config?.largeBody) route.bodyLimit = LARGE_BODY_BYTES;
  });
}
