import { DomainError, messageOf } from '@edgeai/errors';
import { openAiError } from '@edgeai/openai';
import type { Logger } from '@edgeai/telemetry';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { type Problem, problemOf } from './problem';

const MOST_DISCARDED_BYTES = 128 * 1024 * 1024;

/** Gives the refusals that Nest and Fastify make on their own one of our codes. */
function asDomainError(error: unknown, { request }: FastifyReply): unknown {
  const status =
    error instanceof HttpException ? error.getStatus() : (error as { statusCode?: number } | null)?.statusCode;
  if (status === undefined || status >= 500) return error;
  if (status === 404) return new DomainError('not_found', 'There is no such route. /docs lists them.');
  if (status === 413) {
    const mebibytes = request.routeOptions.bodyLimit / 1024 / 1024;
    return new DomainError('payload_too_large', `The request body is larger than the limit of ${mebibytes} MiB.`);
  }
  if (status === 415) {
    return new DomainError('unsupported_media_type', 'Send the body as JSON, with "Content-Type: application/json".');
  }
  return new DomainError('invalid_request', messageOf(error));
}

/** The problem to tell the client. A fault of ours is logged; a client's is not, as its detail may quote them. */
export function reportProblem(error: unknown, requestId: string, logger: Logger): Problem {
  const problem = problemOf(error, requestId);
  if (problem.status >= 500) logger[problem.status === 500 ? 'error' : 'warn']({ requestId, error }, 'request failed');
  return problem;
}

/** Fastify would hang up, and a client that is still sending would see a broken pipe in place of the refusal. */
function letBodyArrive(reply: FastifyReply): void {
  if (Number(reply.request.headers['content-length']) <= MOST_DISCARDED_BYTES) reply.removeHeader('connection');
}

function sendProblem(reply: FastifyReply, problem: Problem): void {
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  const retryAfter = problem.retryAfter ?? (problem.code === 'backend_unavailable' ? 1 : undefined);
  if (retryAfter !== undefined) reply.header('retry-after', retryAfter);
  if (/^\/v1(\/|\?|$)/.test(reply.request.url)) {
    // The SDKs repeat any 409 or 5xx unasked, which could make the assistant act twice.
    if (!['rate_limited', 'model_unavailable'].includes(problem.code)) reply.header('x-should-retry', 'false');
    reply.status(problem.status).type('application/json; charset=utf-8').send(openAiError(problem));
    return;
  }
  reply.status(problem.status).type('application/problem+json; charset=utf-8').send(problem);
}

export function refuseAddress(reply: FastifyReply): void {
  const error = new DomainError('invalid_request', 'The address is too long, or is not valid percent-encoded UTF-8.');
  sendProblem(reply, problemOf(error, reply.request.id));
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly logger: Logger) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const problem = reportProblem(asDomainError(error, reply), reply.request.id, this.logger);
    if (problem.status === 413 && !(error instanceof DomainError)) letBodyArrive(reply);
    sendProblem(reply, problem);
  }
}
