import type { Settings } from '@edgeai/config';
import { connectStore } from '@edgeai/hosting';
import { memoryOn, type UpkeepReport } from '@edgeai/memory';
import type { Logger } from '@edgeai/telemetry';

/** One run, to completion. It needs only the store, so it can run beside an embedded server and without Redis. */
export async function runCron(settings: Settings, logger: Logger): Promise<UpkeepReport> {
  const store = await connectStore(settings, logger);
  try {
    return await memoryOn(store, settings).upkeep.runForAll(logger);
  } finally {
    await store.close();
  }
}
