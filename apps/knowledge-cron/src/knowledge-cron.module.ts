import type { Settings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { LOGGER, type ServiceDefinition, SETTINGS } from '@edgeai/hosting';
import { memoryOn } from '@edgeai/memory';
import { Store } from '@edgeai/store';
import { every, type Logger, type Repeating } from '@edgeai/telemetry';
import { Inject, Module, type OnApplicationShutdown } from '@nestjs/common';

/** A laptop's server may never run for a whole interval. */
const FIRST_RUN_MILLISECONDS = 60_000;

@Module({})
class KnowledgeCronModule implements OnApplicationShutdown {
  private readonly stopping = new AbortController();
  private schedule: Repeating | undefined;

  constructor(
    private readonly store: Store,
    @Inject(SETTINGS) private readonly settings: Settings,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  start(): void {
    const { logger, settings } = this;
    const { upkeep } = memoryOn(this.store, settings);
    const run = async (): Promise<void> => {
      const { users, ...done } = await upkeep.runForAll(logger, this.stopping.signal);
      logger[Object.values(done).some(Boolean) ? 'info' : 'debug']({ users, ...done }, 'the knowledge cron ran');
    };
    const intervalMs = settings.EDGEAI_CRON_SECONDS * 1000;
    this.schedule = every(intervalMs, 'the knowledge cron', logger, run, Math.min(intervalMs, FIRST_RUN_MILLISECONDS));
  }

  async onApplicationShutdown(): Promise<void> {
    this.stopping.abort(new DomainError('cancelled', 'The server is stopping.'));
    await this.schedule?.stop();
  }
}

/** The cron on a timer, for the process that runs every service. */
export const knowledgeCron: ServiceDefinition = {
  module: KnowledgeCronModule,
  started: (app) => app.get(KnowledgeCronModule).start(),
};
