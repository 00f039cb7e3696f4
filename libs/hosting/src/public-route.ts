import { RouteConfig } from '@nestjs/platform-fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    public?: boolean;
  }
}

/** Marks a route that needs no token. Every other route does. */
export function Public(): MethodDecorator {
  return RouteConfig({ public: true });
}
