import { hasCode } from '@edgeai/errors';

/** A record that a conversation remembers may have been deleted since. */
export async function unlessGone<Found>(reading: Promise<Found>): Promise<Found | undefined> {
  try {
    return await reading;
  } catch (error) {
    if (hasCode(error, 'not_found')) return undefined;
    throw error;
  }
}
