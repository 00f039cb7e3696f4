import { createServer } from 'node:http';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/streamableHttp.js';
import { z } from 'zod';
import { type LoopbackServer, serveOnLoopback } from './loopback';

export interface TicketServer extends LoopbackServer {
  /** The titles of the tickets that were created. */
  created: string[];
}

function tickets(created: string[]): McpServer {
  const server = new McpServer({ name: 'tickets', version: '1' });
  const reading = {
    description: 'Reads a support ticket',
    inputSchema: { number: z.int() },
    annotations: { readOnlyHint: true },
  };
  server.registerTool('get_ticket', reading, ({ number }) => ({
    content: [{ type: 'text', text: number === 7 ? 'The printer is on fire.' : 'No such ticket.' }],
    isError: number !== 7,
  }));
  server.registerTool(
    'create_ticket',
    { description: 'Opens a support ticket', inputSchema: { title: z.string() } },
    ({ title }) => ({
      content: [{ type: 'text', text: `Ticket ${created.push(title)} is open.` }],
    }),
  );
  return server;
}

/** An MCP server, built on the official SDK, that wants the bearer token `ticket-key`. */
export async function startTicketServer(): Promise<TicketServer> {
  const created: string[] = [];
  const http = createServer((request, response) => {
    if (request.headers.authorization !== 'Bearer ticket-key') return void response.writeHead(401).end();
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
    tickets(created)
      .connect(transport)
      .then(() => transport.handleRequest(request, response))
      .catch((error: unknown) => response.destroy(error as Error));
  });
  const served = await serveOnLoopback(http);
  return { ...served, url: `${served.url}/mcp`, created };
}
