import { DomainError } from '@edgeai/errors';
import type { ChatRequest, ToolDefinition } from '@edgeai/schemas';
import { plainSchema } from './schema/plain-schema';
import type { Tool } from './tool';

function readTool({ name, description, parameters }: ToolDefinition): Tool {
  const schema = plainSchema({ type: 'object', ...parameters });
  // A tool that declares nothing takes nothing, while a nested object that declares nothing takes anything.
  const isBare = schema.type === 'object' && !schema.properties && !schema.additionalProperties;
  return { name, description, parameters: isBare ? { ...schema, properties: {} } : schema };
}

/** The tools that `toolChoice` leaves the model. */
export function offeredTools({ tools = [], toolChoice = 'auto' }: ChatRequest): Tool[] {
  if (toolChoice === 'none') return [];
  const offered = typeof toolChoice === 'object' ? tools.filter(({ name }) => name === toolChoice.name) : tools;
  if (toolChoice !== 'auto' && offered.length === 0) {
    throw new DomainError('invalid_request', 'The tool choice asks for a tool that is not among the tools.');
  }
  return offered.map(readTool);
}
