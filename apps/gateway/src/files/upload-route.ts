import { DomainError } from '@edgeai/errors';
import { applyDecorators } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiOperation } from '@nestjs/swagger';
import type { FastifyContextConfig, FastifyInstance } from 'fastify';
import { z } from 'zod';

declare module 'fastify' {
  interface FastifyContextConfig {
    upload?: 'only' | 'or JSON' | 'streamed';
  }
}

/** Of a copy, because a schema with an id would become a reference that the document cannot resolve. */
function mediaOf(schema: z.ZodObject): { schema: object } {
  return { schema: z.toJSONSchema(schema.extend({}), { target: 'openapi-3.0', io: 'input' }) };
}

function formRoute(upload: FastifyContextConfig['upload'], fields: z.ZodObject, json?: z.ZodObject): MethodDecorator {
  const form = mediaOf(fields.extend({ file: z.string().meta({ format: 'binary' }) }));
  const content = { 'multipart/form-data': form, ...(json && { 'application/json': mediaOf(json) }) };
  return applyDecorators(
    RouteConfig({ upload }),
    // Without the explicit `undefined`, the route's summary would be replaced by an empty one.
    ApiOperation({ summary: undefined, requestBody: { required: true, content } }),
  );
}

/** Marks a route that takes a multipart form with a file and these fields and, if its schema is given, JSON too. */
export function UploadRoute(fields: z.ZodObject, json?: z.ZodObject): MethodDecorator {
  return formRoute(json ? 'or JSON' : 'only', fields, json);
}

/** Like `UploadRoute`, for a route that stores the file as it arrives. */
export function StreamedUploadRoute(fields: z.ZodObject): MethodDecorator {
  return formRoute('streamed', fields);
}

/** The parser is global, so a form sent to any other route has to be refused here or it would look like no body. */
export function refuseMisplacedForms(fastify: FastifyInstance): void {
  fastify.addHook('onRequest', (request, _reply, done) => {
    const type = request.headers['content-type'] ?? '';
    const isForm = /^multipart\/form-data/i.test(type);
    const { upload } = request.routeOptions.config;
    const fits = isForm ? upload !== undefined : upload === undefined || (upload === 'or JSON' && /json/i.test(type));
    const advice = isForm
      ? 'Send the body as JSON, with "Content-Type: application/json".'
      : `Send the file as multipart/form-data in the field "file", as curl -F file=@FILE does${upload === 'or JSON' ? ', or a text as JSON with "Content-Type: application/json"' : ''}.`;
    done(request.is404 || fits ? undefined : new DomainError('unsupported_media_type', advice));
  });
}
