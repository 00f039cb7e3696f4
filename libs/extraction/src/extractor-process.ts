import { isMainThread, workerData } from 'node:worker_threads';
import { type Watch, watchMemory } from './process/watchdog';

// The watchdog thread runs this same program, and should load nothing that it does not need.
if (isMainThread) {
  const { serve } = await import('./process/serve');
  serve(new URL(import.meta.url), Number(process.argv[2]));
} else {
  watchMemory(workerData as Watch);
}
