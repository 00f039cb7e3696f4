import { DomainError } from '@edgeai/errors';
import { idempotencyKeySchema, parseInput } from '@edgeai/schemas';
import { createParamDecorator } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';

/** A decorator for a validated header that may be absent. It also puts the header in the OpenAPI document. */
export function optionalHeader(name: string, schema: z.ZodType<string>, description: string): () => ParameterDecorator {
  const document: ParameterDecorator = (target, key = '') => {
    ApiHeader({ name, description, required: false })(target, key, Object.getOwnPropertyDescriptor(target, key) ?? {});
  };
  return createParamDecorator(
    (_data: unknown, context) => {
      const { headers } = context.switchToHttp().getRequest<FastifyRequest>();
      return parseInput(schema.optional(), headers[name.toLowerCase()], name);
    },
    [document],
  );
}

export const IdempotencyKey = optionalHeader(
  'Idempotency-Key',
  idempotencyKeySchema,
  'Repeating a request with the same key returns the first result and acts once.',
);

/** Fires when the client goes away before it has its whole answer. */
export function clientGone({ raw }: FastifyReply): AbortSignal {
  const controller = new AbortController();
  const closed = (): void => {
    if (!raw.writableFinished) controller.abort(new DomainError('cancelled', 'The client went away.'));
  };
  if (raw.destroyed) closed();
  else raw.once('close', closed);
  return controller.signal;
}
