import { DomainError } from '@edgeai/errors';
import { findPlace } from './find-place';
import type { Place } from './place';
import { wordDistance } from './word-distance';

async function requirePlace(name: string): Promise<Place> {
  const place = await findPlace(name);
  if (place) return place;
  throw new DomainError(
    'invalid_request',
    `I do not know a place called "${name.slice(0, 80)}". Give a town and its country.`,
  );
}

export async function describeDistance(from: string, to: string): Promise<string> {
  return wordDistance(await requirePlace(from), await requirePlace(to));
}
