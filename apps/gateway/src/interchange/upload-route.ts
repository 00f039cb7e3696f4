import { DomainError } from '@edgeai/errors';
import { RouteConfig } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';

declare module 'fastify' {
  interface FastifyContextConfig {
    upload?: boolean;
  }
}

/** Marks a route that takes a multipart form. */
export function UploadRoute(): MethodDecorator {
  return RouteConfig({ upload: true });
}

/** The parser is global, so a form sent to any other route has to be refused here or it would look like no body. */
export function refuseMisplacedForms(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', (request, _reply, done) => {
    const isForm = /^multipart\/form-data/i.test(request.headers['content-type'] ?? '');
    const fits = request.is404 || isForm === (request.routeOptions.config.upload ?? false);
    const advice = isForm
      ? 'Send the body as JSON, with "Content-Type: application/json".'
      : 'Send the file as multipart/form-data in the field "file", as curl -F file=@contacts.vcf does.';
    done(fits ? undefined : new DomainError('unsupported_media_type', advice));
  });
}
