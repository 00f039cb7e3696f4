import { hasCode } from '@edgeai/errors';

/** Search goes on by words alone without its model. The embedder's `hindrance` keeps the reason for the status. */
export async function unlessUnavailable<Result>(work: Promise<Result> | undefined): Promise<Result | undefined> {
  try {
    return await work;
  } catch (error) {
    if (hasCode(error, 'model_unavailable')) return undefined;
    throw error;
  }
}
