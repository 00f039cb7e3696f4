import { toolUseSchema } from '@edgeai/conversations';
import { nodeProgressSchema } from '@edgeai/schemas';
import { z } from 'zod';

const named = (name: string): { $ref: string } => ({ $ref: `#/components/schemas/${name}` });
const inline = (schema: z.ZodType): object => z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input' });

/** OpenAPI 3.0 cannot describe a stream, so the schema is that of one event, with its data parsed. */
function oneEventOf(dataByEvent: Record<string, object>): object {
  return {
    description: 'One server-sent event. Its `data` is JSON.',
    oneOf: Object.entries({ ...dataByEvent, error: named('Problem') }).map(([event, data]) => ({
      type: 'object',
      required: ['event', 'data'],
      properties: { event: { type: 'string', enum: [event] }, id: { type: 'string' }, data },
    })),
  };
}

const turnIds = inline(z.object({ turnId: z.string(), conversationId: z.string() }));
const runningTool = toolUseSchema.pick({ name: true, arguments: true }).extend({ status: z.literal('running') });

export const eventSchemas = {
  TurnEvent: oneEventOf({
    intent: { allOf: [named('Intent'), turnIds] },
    token: inline(z.object({ text: z.string() })),
    tool: { oneOf: [inline(runningTool), named('ToolUse')] },
    reset: turnIds,
    done: named('Reply'),
  }),
  StartEvent: oneEventOf({ progress: named('ModelStatus'), done: named('Status') }),
  NodeEvent: oneEventOf({ progress: inline(nodeProgressSchema), done: named('NodeOutcomes') }),
};

/** By path, the events of a route that answers with JSON unless the client accepts a stream. */
export const progressEvents: Partial<Record<string, { $ref: string }>> = {
  '/api/edgeai/start': named('StartEvent'),
  ...Object.fromEntries(
    ['pull', 'warm', 'unload', 'remove', 'register'].map((action) => [
      `/api/admin/models/${action}`,
      named('NodeEvent'),
    ]),
  ),
};
