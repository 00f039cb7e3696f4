import { z } from 'zod';
import type { Catalogue } from './job-definition';

export const batchJobs = {
  // A queue of its own, as one of these can run for a day.
  'batch.run': { queue: 'batches', payload: z.object({ id: z.string() }), attempts: 8 },
} as const satisfies Catalogue;
