import type { Calendar } from '@edgeai/calendar';
import type { Documents } from '@edgeai/documents';
import type { Memory } from '@edgeai/memory';
import type { Connections } from '@edgeai/people';
import { type Hit, parseInput, type SearchRequest, type ToolDefinition, type UserId } from '@edgeai/schemas';
import type { DateTime } from 'luxon';
import { z } from 'zod';

export interface Shelves {
  connections: Connections;
  calendar: Calendar;
  documents: Documents;
  memory: Memory;
}

/** All that a tool can reach. It is one user's data, and none of the server's files. */
export interface ToolContext extends Shelves {
  userId: UserId;
  /** In the user's zone. */
  now: DateTime<true>;
  locale: string | null;
  home: string | null;
  search: (request: SearchRequest) => Promise<Hit[]>;
  signal: AbortSignal;
}

export interface ToolResult {
  text: string;
  sources?: Hit[];
}

/** What shows a tool to be of use for a message. */
export interface Clues {
  request: string;
  namesPerson: boolean;
}

export interface Tool extends ToolDefinition {
  /** A tool that is not is run only after the user has agreed. */
  isReadOnly: boolean;
  /** Above zero, it may be offered to the model. */
  relevance(clues: Clues): number;
  /** Throws a `DomainError` whose message tells the model what went wrong. */
  run(input: Record<string, unknown>, context: ToolContext): Promise<ToolResult>;
}

interface Specification<Input> extends Pick<Tool, 'name' | 'description'> {
  input: z.ZodType<Input>;
  writes?: true;
  cue?: (clues: Clues) => boolean;
  run(input: Input, context: ToolContext): string | ToolResult | Promise<string | ToolResult>;
}

/** As much as two words of its name would give an MCP tool. */
const CUED = 4;

export function defineTool<Input>(specification: Specification<Input>): Tool {
  const { name, description, input, writes, cue } = specification;
  const { $schema, ...parameters } = z.toJSONSchema(input, { io: 'input' });
  return {
    name,
    description,
    parameters,
    isReadOnly: !writes,
    relevance: (clues) => (cue?.(clues) ? CUED : 0),
    async run(given, context) {
      const result = await specification.run(parseInput(input, given, 'arguments'), context);
      return typeof result === 'string' ? { text: result } : result;
    },
  };
}
