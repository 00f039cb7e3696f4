import type { City } from './cities';
import type { Gazetteer } from './gazetteer';
import { keyOf } from './key-of';
import { readCity } from './read-city';

const STREET = /^\d{1,3}[a-z]? |\b(?:street|st|road|rd|avenue|ave|lane|drive|flat|apt|suite)\b\.?(?: \d+)?$/i;
const WORD_WITH_DIGIT = /\S*\d\S*/g;

/** Singapore is called "Singapore", and New York City "New York". */
const isCalled = (city: City | undefined, name: string): boolean =>
  city !== undefined && [keyOf(name), keyOf(`${name} City`), keyOf(`${name} DC`)].includes(keyOf(city.name));

/** Finds the town in a postal address, passing over streets, postcodes and counties. */
export function readAddress(text: string, gazetteer: Gazetteer): City | undefined {
  const parts = text
    .split(/ ?, ?/)
    .filter((part) => !STREET.test(part))
    .map((part) => part.replace(WORD_WITH_DIGIT, '').trim())
    .filter(Boolean);
  const candidates = parts.map((name, index) => {
    const after = parts.slice(index + 1);
    const areas = after.filter((part) => gazetteer.isArea(part));
    // An area that cannot be checked may be the one that rules this town out: "Paris, Narnia".
    if (after.length > 0 && areas.length === 0) return undefined;
    const city = readCity([name, ...areas].join(', '), gazetteer, 0);
    // An unknown town is not replaced by the capital of its country.
    return gazetteer.isArea(name) && !isCalled(city, name) ? undefined : city;
  });
  return candidates.find((city) => city !== undefined);
}
