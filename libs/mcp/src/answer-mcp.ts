import type { ToolDefinition } from '@edgeai/schemas';

export interface ServedTool extends ToolDefinition {
  isReadOnly: boolean;
  call(input: Record<string, unknown>): Promise<{ text: string; isError: boolean }>;
}

const INSTRUCTIONS = "The user's private EdgeAI: their documents, journal, people, calendar and remembered facts.";

/**
 * Answers one POST of MCP's Streamable HTTP transport, with JSON. There are no sessions, so any gateway can take any
 * request. The SDK is loaded on first use.
 */
export async function answerMcp(
  body: unknown,
  protocolVersion: string | undefined,
  tools: readonly ServedTool[],
): Promise<Response> {
  const [{ McpServer }, { WebStandardStreamableHTTPServerTransport: HttpTransport }, types] = await Promise.all([
    import('@modelcontextprotocol/sdk/server/mcp.js'),
    import('@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js'),
    import('@modelcontextprotocol/sdk/types.js'),
  ]);
  const { server } = new McpServer(
    { name: 'edgeai', version: '1' },
    { capabilities: { tools: {} }, instructions: INSTRUCTIONS },
  );
  server.setRequestHandler(types.ListToolsRequestSchema, () => ({
    tools: tools.map(({ name, description, parameters, isReadOnly }) => ({
      name,
      description,
      inputSchema: { ...parameters, type: 'object' as const },
      annotations: { readOnlyHint: isReadOnly, destructiveHint: false, openWorldHint: false },
    })),
  }));
  server.setRequestHandler(types.CallToolRequestSchema, async ({ params }) => {
    const tool = tools.find(({ name }) => name === params.name);
    if (!tool) throw new types.McpError(types.ErrorCode.InvalidParams, 'There is no such tool.');
    const { text, isError } = await tool.call(params.arguments ?? {});
    return { content: [{ type: 'text', text }], isError };
  });

  const transport = new HttpTransport({ sessionIdGenerator: undefined, enableJsonResponse: true });
  // The answer is JSON whatever was asked for, so a client need not offer to take a stream.
  const headers = {
    'content-type': 'application/json',
    accept: 'application/json, text/event-stream',
    ...(protocolVersion && { 'mcp-protocol-version': protocolVersion }),
  };
  await server.connect(transport);
  try {
    return await transport.handleRequest(new Request('http://edgeai/mcp', { method: 'POST', headers }), {
      parsedBody: body ?? null,
    });
  } finally {
    await server.close();
  }
}
