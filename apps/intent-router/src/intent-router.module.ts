import { Profiles } from '@edgeai/accounts';
import { Assistant } from '@edgeai/assistant';
import { Calendar } from '@edgeai/calendar';
import { TurnFeed, TurnRunner, Turns } from '@edgeai/conversations';
import { Documents } from '@edgeai/documents';
import { LOGGER, provide, SETTINGS } from '@edgeai/hosting';
import { Journal } from '@edgeai/journal';
import { McpServers, readMcpConfig } from '@edgeai/mcp';
import { memoryOn } from '@edgeai/memory';
import { Broker, JobClient } from '@edgeai/messaging';
import { Connections } from '@edgeai/people';
import { Weather } from '@edgeai/places';
import { Store } from '@edgeai/store';
import { Toolbox } from '@edgeai/tools';
import { Module, type OnApplicationShutdown } from '@nestjs/common';
import { IntentRouterController } from './intent-router.controller';
import { LearningController, MEMORY } from './learning.controller';

@Module({
  controllers: [IntentRouterController, LearningController],
  providers: [
    provide(MEMORY, [Store, SETTINGS], memoryOn),
    provide(
      McpServers,
      [SETTINGS, LOGGER],
      ({ EDGEAI_MCP_CONFIG: file }, logger) => new McpServers(file === undefined ? [] : readMcpConfig(file), logger),
    ),
    provide(
      Toolbox,
      [McpServers, SETTINGS],
      (servers, settings) =>
        new Toolbox(settings.EDGEAI_WEATHER ? new Weather(settings.EDGEAI_WEATHER_URL) : undefined, servers),
    ),
    provide(Assistant, [Store, MEMORY, Toolbox, SETTINGS], (store, memory, toolbox, settings) => {
      const profiles = new Profiles(store);
      const connections = new Connections(store);
      const books = { connections, calendar: new Calendar(store, profiles), journal: new Journal(store, connections) };
      return new Assistant(
        profiles,
        { ...books, documents: new Documents(store), memory, toolbox },
        {
          passageTokens: settings.EDGEAI_PASSAGE_TOKENS,
          contextTokens: settings.EDGEAI_CONTEXT_TOKENS,
          replyTokens: settings.EDGEAI_REPLY_TOKENS,
          toolSteps: settings.EDGEAI_TOOL_STEPS,
          toolMs: settings.EDGEAI_TOOL_SECONDS * 1000,
        },
      );
    }),
    provide(
      TurnRunner,
      [Store, Broker, JobClient, Assistant, SETTINGS, LOGGER],
      (store, broker, jobs: JobClient, assistant, settings, logger) => {
        const turns = new Turns(store);
        const feed = new TurnFeed(turns, broker, store.keyring, logger);
        const historyTurns = Math.floor(settings.EDGEAI_HISTORY_MESSAGES / 2);
        return new TurnRunner(turns, feed, jobs, (input) => assistant.respond(input), historyTurns, logger);
      },
    ),
  ],
})
export class IntentRouterModule implements OnApplicationShutdown {
  constructor(private readonly servers: McpServers) {}

  onApplicationShutdown(): Promise<void> {
    return this.servers.close();
  }
}
