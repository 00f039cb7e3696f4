import { DomainError } from '@edgeai/errors';
import { applyDecorators } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiOperation } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    rawBody?: true;
  }
}

export const RAW_TYPE = 'application/octet-stream';

/** Marks a route that reads its body from the request itself, as a stream of any length. */
export function RawBody(): MethodDecorator {
  const content = { [RAW_TYPE]: { schema: { type: 'string', format: 'binary' } } };
  return applyDecorators(
    RouteConfig({ rawBody: true }),
    ApiOperation({ summary: undefined, requestBody: { required: true, content } }),
  );
}

/** A parser is global, so it has to refuse this type for every other route. */
export function allowRawBodies(fastify: FastifyInstance): void {
  fastify.addContentTypeParser(RAW_TYPE, (request, _stream, done) => {
    const advice = 'Send the body as JSON, with "Content-Type: application/json".';
    done(
      request.is404 || request.routeOptions.config.rawBody ? null : new DomainError('unsupported_media_type', advice),
    );
  });
}
