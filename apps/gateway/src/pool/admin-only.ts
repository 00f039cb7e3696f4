import { requireAdmin } from '@edgeai/accounts';
import { type ExecutionContext, UseGuards } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

/** For a whole controller, so that a new route cannot be left open. It runs before the input is validated. */
export function AdminOnly(): ClassDecorator {
  return UseGuards({
    canActivate(context: ExecutionContext): boolean {
      const { requester } = context.switchToHttp().getRequest<FastifyRequest>();
      if (requester) requireAdmin(requester);
      return requester !== undefined;
    },
  });
}
