import type { Profiles } from '@edgeai/accounts';
import { inZone } from '@edgeai/calendar';
import type { ServedTool } from '@edgeai/mcp';
import type { JobClient } from '@edgeai/messaging';
import type { Caller } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { mcpOffer, runTool, type Shelves, type ToolContext, toolContext } from '@edgeai/tools';

/** The tools that `/mcp` offers, bound to one caller. */
export class McpTools {
  constructor(
    private readonly shelves: Shelves,
    private readonly profiles: Profiles,
    private readonly jobs: JobClient,
    private readonly timeLimitMs: number,
    private readonly logger: Logger,
  ) {}

  of(caller: Caller, signal: AbortSignal): ServedTool[] {
    return mcpOffer.map((tool) => ({
      ...tool,
      call: async (input) => {
        try {
          const { status, text } = await runTool(tool, input, await this.contextOf(caller, signal), this.timeLimitMs);
          return { text, isError: status === 'failed' };
        } catch (error) {
          // The SDK would send the error's own message to the client, and log nothing.
          if (!signal.aborted) this.logger.error({ requestId: caller.requestId, error }, 'an MCP tool failed');
          return { text: 'The tool failed on the server. Try again.', isError: true };
        }
      },
    }));
  }

  private async contextOf(caller: Caller, signal: AbortSignal): Promise<ToolContext> {
    const profile = await this.profiles.get(caller.userId);
    const deadline = Date.now() + this.timeLimitMs;
    return {
      ...this.shelves,
      ...toolContext(profile),
      now: inZone(new Date().toISOString(), profile.timeZone),
      search: (request) => this.jobs.request('search.query', request, { caller, signal, deadline }),
      signal,
    };
  }
}
