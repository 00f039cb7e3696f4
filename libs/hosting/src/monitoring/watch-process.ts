import type { Broker } from '@edgeai/messaging';
import type { Store } from '@edgeai/store';
import type { Metrics } from '@edgeai/telemetry';

/** All are read at the scrape. prom-client's default metrics would wake an idle process a hundred times a second. */
export function watchProcess(metrics: Metrics, store: Store, broker: Broker): void {
  metrics.watch(
    () => process.cpuUsage(),
    [
      {
        type: 'counter',
        name: 'edgeai_process_cpu_seconds_total',
        help: 'CPU time of the process, without its children.',
        samples: ({ user, system }) => [[{}, (user + system) / 1e6]],
      },
      {
        type: 'gauge',
        name: 'edgeai_process_resident_memory_bytes',
        help: 'Resident memory of the process, without its children.',
        samples: () => [[{}, process.memoryUsage.rss()]],
      },
      {
        type: 'counter',
        name: 'edgeai_event_loop_busy_seconds_total',
        help: 'Time that the event loop was not idle. At a rate near 1 the process can take no more.',
        samples: () => [[{}, performance.eventLoopUtilization().active / 1000]],
      },
    ],
  );
  metrics.watch(
    () => Promise.allSettled([store.ping(), broker.ping()]),
    [
      {
        type: 'gauge',
        name: 'edgeai_backend_up',
        help: 'Whether the store and the queue answer this process.',
        labelNames: ['backend'],
        samples: ([stored, queued]) => [
          [{ backend: 'store' }, Number(stored.status === 'fulfilled')],
          [{ backend: 'queue' }, Number(queued.status === 'fulfilled')],
        ],
      },
    ],
  );
}
