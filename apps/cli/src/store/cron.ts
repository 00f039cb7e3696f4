import { loadSettings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { createLogger } from '@edgeai/telemetry';
import { printJson, remark } from '../output/print';
import { missingData } from './missing-data';
import { timed } from './timed';

export async function cron(): Promise<void> {
  const settings = loadSettings({ storeOnly: true });
  // A job that lacks its settings makes an empty store, and would report success without a word.
  const fault = missingData(settings);
  if (fault !== undefined) remark(`edgeai: ${fault}`);
  const { runCron } = await import('@edgeai/knowledge-cron');
  const report = await timed(() => runCron(settings, createLogger('knowledge-cron', settings.EDGEAI_LOG_LEVEL)));
  printJson(report);
  if (report.failed > 0) {
    throw new DomainError('unreadable_data', `The memory of ${report.failed} users could not be tended; see the log.`);
  }
}
