import { existsSync } from 'node:fs';
import { loadSettings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { createLogger } from '@edgeai/telemetry';

export async function cron(): Promise<void> {
  const settings = loadSettings({ storeOnly: true });
  // A job that lacks its settings makes an empty store, and would report success without a word.
  if (settings.MONGODB_URI === undefined && !existsSync(settings.sqliteFile)) {
    const advice = 'Set MONGODB_URI or EDGEAI_DATA_DIR as for the server.';
    process.stderr.write(`edgeai: There is no data in ${settings.EDGEAI_DATA_DIR} yet. ${advice}\n`);
  }
  const { runCron } = await import('@edgeai/knowledge-cron');
  const began = performance.now();
  const report = await runCron(settings, createLogger('knowledge-cron', settings.EDGEAI_LOG_LEVEL));
  const seconds = Math.round(performance.now() - began) / 1000;
  process.stdout.write(`${JSON.stringify({ ...report, seconds })}\n`);
  if (report.failed > 0) {
    throw new DomainError('unreadable_data', `The memory of ${report.failed} users could not be tended; see the log.`);
  }
}
