import { applyDecorators, HttpCode } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import type { z } from 'zod';

const EVENT_STREAM = { 'text/event-stream': { schema: { $ref: '#/components/schemas/TurnEvent' } } };

/** Sets a route's success status and describes it in the OpenAPI document. */
export function Documented(summary: string, status: number, result?: z.ZodType | 'events'): MethodDecorator {
  const body = result === 'events' ? { content: EVENT_STREAM } : { standardSchema: result };
  return applyDecorators(
    HttpCode(status),
    ApiOperation({ summary }),
    ApiResponse({ status, description: summary, ...body }),
  );
}
