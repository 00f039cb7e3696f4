import type { McpServers } from '@edgeai/mcp';
import type { Weather } from '@edgeai/places';
import { calculator } from './built-in/calculator';
import { currentTime } from './built-in/current-time';
import { dateOf } from './built-in/date-of';
import { distance } from './built-in/distance';
import { findPeople } from './built-in/find-people';
import { listEvents } from './built-in/list-events';
import { readDocument } from './built-in/read-document';
import { search } from './built-in/search';
import { weatherTool } from './built-in/weather';
import { mcpTools } from './mcp-tools';
import type { Clues, Tool } from './tool';

/** A small model uses whatever it is given, so it is given little. */
const MOST_OFFERED = 4;

export class Toolbox {
  private readonly builtIn: Tool[];

  constructor(
    /** Absent until the operator turns it on. */
    readonly weather: Weather | undefined,
    private readonly servers: Pick<McpServers, 'tools'> | undefined,
  ) {
    const own = [calculator, currentTime, dateOf, distance, readDocument, search, findPeople, listEvents];
    this.builtIn = weather ? [weatherTool(weather), ...own] : own;
  }

  /** Those of the operator's MCP servers. */
  async external(): Promise<Tool[]> {
    return mcpTools(
      (await this.servers?.tools()) ?? [],
      this.builtIn.map(({ name }) => name),
    );
  }

  async named(name: string): Promise<Tool | undefined> {
    return [...this.builtIn, ...(await this.external())].find((tool) => tool.name === name);
  }

  /** Most relevant first. */
  async relevant(clues: Clues): Promise<Tool[]> {
    return [...this.builtIn, ...(await this.external())]
      .map((tool) => ({ tool, relevance: tool.relevance(clues) }))
      .filter(({ relevance }) => relevance > 0)
      .sort((one, other) => other.relevance - one.relevance)
      .slice(0, MOST_OFFERED)
      .map(({ tool }) => tool);
  }
}
