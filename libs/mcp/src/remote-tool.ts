import type { ToolDefinition } from '@edgeai/schemas';

/** A tool of one of the operator's MCP servers. */
export interface RemoteTool extends ToolDefinition {
  server: string;
  isReadOnly: boolean;
  /** Gives the text of the result, and throws a `DomainError` for a failure of the tool or its server. */
  call(input: Record<string, unknown>, signal: AbortSignal): Promise<string>;
}
