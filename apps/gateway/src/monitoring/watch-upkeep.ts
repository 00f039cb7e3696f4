import { upkeepActions, type UpkeepTotals } from '@edgeai/memory';
import type { Metrics } from '@edgeai/telemetry';

/** The cron has ended before anything could scrape it, so it leaves its totals in the store. */
export function watchUpkeep(metrics: Metrics, totals: UpkeepTotals): void {
  metrics.watch(
    () => totals.read(),
    [
      {
        type: 'counter',
        name: 'edgeai_cron_actions_total',
        help: 'What the knowledge cron has done since the store was made. Every gateway reports the same.',
        labelNames: ['action'],
        samples: ({ done }) => upkeepActions.map((action) => [{ action }, done[action]]),
      },
      {
        type: 'gauge',
        name: 'edgeai_cron_last_success_timestamp_seconds',
        help: 'When a run last ended with every user tended. 0 if none has.',
        samples: ({ lastSuccess }) => [[{}, (lastSuccess?.at ?? 0) / 1000]],
      },
      {
        type: 'gauge',
        name: 'edgeai_cron_last_duration_seconds',
        help: 'How long that run took.',
        samples: ({ lastSuccess }) => (lastSuccess ? [[{}, lastSuccess.tookMs / 1000]] : []),
      },
    ],
  );
}
