import { LOGGER, SETTINGS } from '@edgeai/hosting';
import type { Settings } from '@edgeai/config';
import { Keyring } from '@edgeai/crypto';
import type { Logger } from '@edgeai/telemetry';
import multipart from '@fastify/multipart';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Admission } from '../access/admission';
import { requireAdmission } from '../access/require-admission';
import { endWithErasure } from '../account/end-with-erasure';
import { serveWebSocket } from '../assistant/serve-web-socket';
import { serveDocs } from '../docs/serve-docs';
import { limitUploads } from '../files/limit-uploads';
import { refuseMisplacedForms } from '../files/upload-route';
import { servePage } from '../web/serve-page';
import { allowLargeBodies } from './large-body';
import { logRequests } from './log-requests';
import { parseJson } from './parse-json';
import { ProblemFilter } from './problem.filter';
import { allowRawBodies } from './raw-body';
import { SchemaPipe } from './schema.pipe';

const RESPONSE_HEADERS = [
  'X-Request-Id',
  'X-Turn-Id',
  'X-Conversation-Id',
  'Idempotent-Replayed',
  'Content-Disposition',
  'Retry-After',
];
const LIMIT_HEADERS = ['RateLimit-Limit', 'RateLimit-Remaining', 'RateLimit-Reset'];

async function allowOrigins(fastify: FastifyInstance, origins: readonly string[]): Promise<void> {
  if (origins.length === 0) return;
  await fastify.register((await import('@fastify/cors')).default, {
    origin: origins.includes('*') ? '*' : [...origins],
    methods: ['GET', 'POST', 'PATCH', 'DELETE'],
    exposedHeaders: [...RESPONSE_HEADERS, ...LIMIT_HEADERS],
    maxAge: 600,
  });
}

export async function configureHttp(app: NestFastifyApplication): Promise<void> {
  const fastify = app.getHttpAdapter().getInstance();
  const logger = app.get<Logger>(LOGGER);

  logRequests(fastify, logger);
  fastify.addHook('onRequest', (request, reply, done) => {
    reply.headers({ 'x-request-id': request.id, 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
    done();
  });
  fastify.removeAllContentTypeParsers();
  // Awaiting a plugin completes the routes declared so far, which would leave the socket's without the problem filter.
  await fastify.register(multipart);
  // These two come before admission: a preflight carries no token, and a refused upgrade must close its socket.
  await allowOrigins(fastify, app.get<Settings>(SETTINGS).EDGEAI_CORS_ORIGINS);
  await serveWebSocket(app);
  requireAdmission(fastify, app.get(Admission));
  endWithErasure(fastify, app.get(Keyring));

  refuseMisplacedForms(fastify);
  allowLargeBodies(fastify);
  allowRawBodies(fastify);
  limitUploads(fastify);
  fastify.addContentTypeParser(
    ['application/json', 'application/merge-patch+json'],
    { parseAs: 'buffer' },
    (_request: FastifyRequest, body: Buffer) => Promise.resolve(body).then(parseJson),
  );
  app.useGlobalPipes(new SchemaPipe());
  app.useGlobalFilters(new ProblemFilter(logger));
  serveDocs(app);
  servePage(fastify);
}
