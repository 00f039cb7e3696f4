import { DomainError, messageOf } from '@edgeai/errors';
import type { Logger } from '@edgeai/telemetry';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import { type CallToolResult, ErrorCode, McpError, type Tool } from '@modelcontextprotocol/sdk/types.js';
import type { ServerConfig } from './read-mcp-config';
import type { RemoteTool } from './remote-tool';

const REFRESH_MILLISECONDS = 30_000;
const MOST_TOOLS = 1000;
/** The caller's signal sets the real limit. */
const CALL_MILLISECONDS = 3_600_000;
const OF_THE_CONNECTION: number[] = [ErrorCode.ConnectionClosed, ErrorCode.RequestTimeout];

function transportOf({ url, headers, command = '', args, env, cwd }: ServerConfig): Transport {
  // A redirect could carry a user's text to a host that the operator never named.
  if (url) return new StreamableHTTPClientTransport(new URL(url), { requestInit: { headers, redirect: 'manual' } });
  // It inherits only a few variables such as PATH, and so no secret. What it prints may hold a user's text.
  return new StdioClientTransport({ command, args, env, cwd, stderr: 'ignore' });
}

function textOf({ content, structuredContent }: CallToolResult): string {
  const parts = content.map((part) => {
    if (part.type === 'text') return part.text;
    if (part.type === 'resource_link') return part.uri;
    return part.type === 'resource' && 'text' in part.resource ? part.resource.text : `(${part.type} left out)`;
  });
  return parts.join('\n') || (structuredContent ? JSON.stringify(structuredContent) : 'Done.');
}

export class McpConnection {
  private client: Client | undefined;
  private connecting: Promise<Client> | undefined;
  private listed: RemoteTool[] = [];
  private refreshAt = 0;
  private isClosed = false;

  constructor(
    private readonly config: ServerConfig,
    private readonly logger: Logger,
  ) {}

  /** As last listed. A list that is old is read again meanwhile. */
  tools(): RemoteTool[] {
    if (Date.now() >= this.refreshAt) void this.refresh();
    return this.listed;
  }

  /** Never fails. The tools of a server that has gone down stay listed, so that a call can say why it fails. */
  async refresh(): Promise<void> {
    this.refreshAt = Infinity;
    try {
      const client = await this.connected();
      const tools: Tool[] = [];
      let cursor: string | undefined;
      do {
        const page = await client.listTools({ cursor });
        tools.push(...page.tools);
        cursor = page.tools.length > 0 ? page.nextCursor : undefined;
      } while (cursor !== undefined && tools.length < MOST_TOOLS);
      this.listed = tools.map((tool) => this.remote(tool));
    } catch (error) {
      if (!this.isClosed)
        this.logger.warn({ server: this.config.name, reason: messageOf(error) }, 'an MCP server cannot be reached');
      await this.disconnect();
    }
    this.refreshAt = Date.now() + REFRESH_MILLISECONDS;
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.disconnect();
  }

  private remote({ name, title, description, inputSchema, annotations }: Tool): RemoteTool {
    return {
      server: this.config.name,
      name,
      description: description ?? title ?? '',
      parameters: inputSchema,
      isReadOnly: this.config.readOnlyTools?.includes(name) ?? annotations?.readOnlyHint === true,
      call: (input, signal) => this.call(name, input, signal),
    };
  }

  /** Never repeated, as a call whose answer was lost may have had its effect. */
  private async call(name: string, input: Record<string, unknown>, signal: AbortSignal): Promise<string> {
    let result: CallToolResult;
    try {
      const options = { signal, timeout: CALL_MILLISECONDS };
      result = (await (
        await this.connected()
      ).callTool({ name, arguments: input }, undefined, options)) as CallToolResult;
    } catch (cause) {
      signal.throwIfAborted();
      if (cause instanceof McpError && !OF_THE_CONNECTION.includes(cause.code)) {
        throw new DomainError('invalid_request', cause.message, { cause });
      }
      await this.disconnect();
      throw new DomainError('backend_unavailable', `The MCP server "${this.config.name}" did not answer.`, { cause });
    }
    if (result.isError) throw new DomainError('invalid_request', textOf(result));
    return textOf(result);
  }

  private connected(): Promise<Client> {
    if (this.isClosed) return Promise.reject(new DomainError('interrupted', 'The worker is stopping.'));
    if (this.connecting) return this.connecting;
    const client = (this.client = new Client({ name: 'edgeai', version: '1' }));
    client.onclose = (): void => {
      if (this.client === client) this.client = this.connecting = undefined;
    };
    return (this.connecting = client.connect(transportOf(this.config)).then(() => client));
  }

  private async disconnect(): Promise<void> {
    const { client } = this;
    this.client = this.connecting = undefined;
    await client?.close();
  }
}
