import { openAiErrorSchema } from '@edgeai/openai';
import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { z } from 'zod';
import { SOCKET_PATH } from '../assistant/serve-web-socket';
import { problemSchema } from '../http/problem';
import { eventSchemas, progressEvents } from './event-schemas';

const problem = {
  description: 'A problem document. Its `code` is stable.',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

const openAiError = {
  description: "An error in OpenAI's shape.",
  content: { 'application/json': { schema: { $ref: '#/components/schemas/OpenAiError' } } },
};

export function openapiDocument(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setOpenAPIVersion('3.0.3')
    .setTitle('EdgeAI')
    .setDescription('A private assistant backend for small local models.')
    .setVersion('1')
    .addBearerAuth({ type: 'http', scheme: 'bearer', description: 'A JWT or an API key.' })
    .addSecurityRequirements('bearer')
    .build();
  const document = SwaggerModule.createDocument(app, base, {
    operationIdFactory: (controller, method) =>
      `${controller.replace(/Controller$/, '').replace(/^./, (first) => first.toLowerCase())}_${method}`,
  });

  document.paths[SOCKET_PATH] = {
    get: {
      operationId: 'assistant_socket',
      tags: ['Assistant'],
      summary: 'Send commands and receive their events over a WebSocket',
      responses: { 101: { description: 'Each frame is `{event, id, turnId, data}`.' } },
    },
  };
  for (const [path, operations] of Object.entries(document.paths)) {
    for (const method of ['get', 'post', 'patch', 'delete'] as const) {
      const responses = operations[method]?.responses;
      const [result, events] = [responses?.[200], progressEvents[path]];
      if (events && result && 'content' in result) {
        result.content = { ...result.content, 'text/event-stream': { schema: events } };
      }
      if (responses && path.startsWith('/api/')) responses.default = problem;
      if (responses && path.startsWith('/v1/')) responses.default = openAiError;
    }
  }
  const Problem = z.toJSONSchema(problemSchema, { target: 'openapi-3.0' }) as object;
  const OpenAiError = z.toJSONSchema(openAiErrorSchema, { target: 'openapi-3.0' }) as object;
  const schemas = { ...document.components?.schemas, ...eventSchemas, Problem, OpenAiError };
  return { ...document, components: { ...document.components, schemas } };
}
