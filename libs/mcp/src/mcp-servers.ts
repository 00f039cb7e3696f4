import { withTimeout } from '@edgeai/errors';
import type { Logger } from '@edgeai/telemetry';
import type { McpConnection } from './mcp-connection';
import type { ServerConfig } from './read-mcp-config';
import type { RemoteTool } from './remote-tool';

/** From start-up. A server that takes longer joins in when it is ready. */
const FIRST_WAIT_MILLISECONDS = 10_000;

/** The operator's MCP servers. One that is down costs a message no time, and is tried again. */
export class McpServers {
  private connections: McpConnection[] = [];
  private readonly loaded: Promise<void>;
  private readonly ready: Promise<unknown>;

  constructor(configs: readonly ServerConfig[], logger: Logger) {
    // The SDK is loaded only where servers are listed.
    const load = async (): Promise<void> => {
      const { McpConnection } = await import('./mcp-connection');
      this.connections = configs.map((config) => new McpConnection(config, logger));
    };
    this.loaded = configs.length > 0 ? load() : Promise.resolve();
    const listed = this.loaded.then(() => Promise.all(this.connections.map((connection) => connection.refresh())));
    this.ready = withTimeout(listed, FIRST_WAIT_MILLISECONDS, () => []);
  }

  async tools(): Promise<RemoteTool[]> {
    await this.ready;
    return this.connections.flatMap((connection) => connection.tools());
  }

  async close(): Promise<void> {
    await this.loaded;
    await Promise.all(this.connections.map((connection) => connection.close()));
  }
}
