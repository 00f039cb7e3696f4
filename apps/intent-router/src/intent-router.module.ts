import { Assistant } from '@edgeai/assistant';
import { TurnFeed, TurnRunner, Turns } from '@edgeai/conversations';
import { LOGGER, provide, SETTINGS } from '@edgeai/hosting';
import { McpServers, readMcpConfig } from '@edgeai/mcp';
import { memoryOn } from '@edgeai/memory';
import { Broker, JobClient } from '@edgeai/messaging';
import { Weather } from '@edgeai/places';
import { Store } from '@edgeai/store';
import { Toolbox } from '@edgeai/tools';
import { Usage, UsageRecorder } from '@edgeai/usage';
import { Module, type OnApplicationShutdown } from '@nestjs/common';
import { assistantOn } from './assistant-on';
import { batchRunnerProvider } from './batch-runner-provider';
import { BatchesController } from './batches.controller';
import { IntentRouterController } from './intent-router.controller';
import { LearningController, MEMORY } from './learning.controller';
import { TurnObserver } from './turn-observer';

@Module({
  controllers: [IntentRouterController, LearningController, BatchesController],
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
    provide(Assistant, [Store, MEMORY, Toolbox, SETTINGS], assistantOn),
    batchRunnerProvider,
    provide(
      UsageRecorder,
      [Store, SETTINGS, LOGGER],
      (store, settings, logger) =>
        new UsageRecorder(new Usage(store), settings.EDGEAI_RECONCILE_SECONDS * 1000, logger),
    ),
    TurnObserver,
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
  constructor(
    private readonly servers: McpServers,
    private readonly usage: UsageRecorder,
  ) {}

  async onApplicationShutdown(): Promise<void> {
    await Promise.all([this.servers.close(), this.usage.stop()]);
  }
}
