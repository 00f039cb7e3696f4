import { loadSettings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { startServices } from '@edgeai/hosting';
import { JobClient } from '@edgeai/messaging';
import { createLogger, type Logger } from '@edgeai/telemetry';
import { offerModel } from './offer-model';
import { type ServiceName, serviceNames, services } from './services';
import { welcome } from './welcome';

/** npm passes a terminal's Ctrl-C on as well, so one key press can arrive twice. */
const ECHO_MILLISECONDS = 500;
/** What closing may take, beyond the delay and the drains. */
const CLOSING_SECONDS = 8;

/** The first signal drains. Another one later exits at once; the reconciler picks up what was running. */
function stopOnSignal(stopServices: () => Promise<void>, limitSeconds: number, logger: Logger): AbortSignal {
  const stopping = new AbortController();
  let stoppingSince: number | undefined;
  const stop = (signal: string): void => {
    if (stoppingSince !== undefined) {
      if (Date.now() - stoppingSince > ECHO_MILLISECONDS) process.exit(1);
      return;
    }
    stoppingSince = Date.now();
    stopping.abort(new DomainError('cancelled', 'Stopping.'));
    logger.info({ signal }, 'stopping');
    // Not every supervisor follows its signal with a kill.
    setTimeout(() => {
      logger.error('could not stop in time; unfinished work will be queued again');
      process.exit(1);
    }, limitSeconds * 1000);
    stopServices().then(
      () => process.exit(0),
      (error: unknown) => {
        logger.error({ error }, 'could not stop cleanly');
        process.exit(1);
      },
    );
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return stopping.signal;
}

export async function serve(only: ServiceName | undefined, printToken: boolean): Promise<void> {
  const settings = loadSettings({ separateService: only !== undefined });
  const logger = createLogger(only ?? 'edgeai', settings.EDGEAI_LOG_LEVEL);
  // Node's own report prints every member of an error, and those can hold a user's text.
  process.on('uncaughtException', (error) => {
    logger.fatal({ error }, 'crashed');
    process.exit(1);
  });

  // Start-up can wait long for a backend. Being stopped meanwhile is no failure, and leaves nothing to drain.
  let isServing = false;
  const limit = settings.EDGEAI_SHUTDOWN_DELAY_SECONDS + 2 * settings.EDGEAI_DRAIN_SECONDS + CLOSING_SECONDS;
  const stopping = stopOnSignal(async () => (isServing ? (await starting).stop() : undefined), limit, logger);

  const definitions = await Promise.all((only ? [only] : serviceNames).map((name) => services[name]()));
  if (!only) definitions.push((await import('@edgeai/knowledge-cron')).knowledgeCron);
  const starting = startServices(definitions, settings, logger, {
    role: only,
    beforeServing: () => (isServing = true),
  });
  const running = await starting;
  if (only) {
    logger.info({ url: running.url }, 'listening');
    return;
  }
  // A cluster's output is usually collected, and an admin token does not belong in a log.
  process.stdout.write(await welcome(running.url, settings, printToken && (settings.embedded || process.stdout.isTTY)));
  await offerModel(running.app.get(JobClient), stopping);
}
