import { wholeNumber } from './setting-kinds';

export const batchSettings = {
  // Eight nodes of four slots, and a line waiting behind each.
  EDGEAI_BATCH_WINDOW: wholeNumber(1, 10_000).default(64),
  EDGEAI_BATCH_CONCURRENCY: wholeNumber(1, 10_000).default(32),
  EDGEAI_BATCHES_PER_USER: wholeNumber(1, 100).default(4),
};
