import type { City } from './gazetteer/cities';
import { Gazetteer } from './gazetteer/gazetteer';
import { readAddress } from './gazetteer/read-address';
import { readCity } from './gazetteer/read-city';
import { readCoordinates } from './gazetteer/read-coordinates';
import type { Place } from './place';

const MAXIMUM_LENGTH = 200;
/** Below this size, towns are called Moon, Mars, Anna, Home and Bank. */
const WELL_KNOWN_POPULATION = 50_000;
const NOT_A_NAME = /^(?:my|our|your|his|her|their|it|this|that|along|away) /i;
/** A model passes these as places, and some are also the names of villages. */
const NOT_A_PLACE = /^(?:it|work|school|home|here|there)$/i;

let loading: Promise<Gazetteer> | undefined;

async function find(
  name: string,
  read: (text: string, gazetteer: Gazetteer) => City | undefined,
): Promise<Place | undefined> {
  const text = name.replace(/\s+/g, ' ').trim();
  if (text === '' || text.length > MAXIMUM_LENGTH || NOT_A_PLACE.test(text)) return undefined;
  loading ??= Gazetteer.load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  const gazetteer = await loading;
  const coordinates = readCoordinates(text);
  if (coordinates) return gazetteer.placeAt(coordinates);
  const city = read(text, gazetteer);
  return city && gazetteer.placeOf(city);
}

/** Finds a town by its name or an address in it, the capital of a country or region, or a "latitude, longitude". */
export function findPlace(name: string): Promise<Place | undefined> {
  return find(name, (text, gazetteer) => readCity(text, gazetteer, 0) ?? readAddress(text, gazetteer));
}

/** For words that may not be a place at all. A small town counts only with its region or country. */
export async function findWellKnownPlace(name: string): Promise<Place | undefined> {
  if (NOT_A_NAME.test(name)) return undefined;
  return find(name, (text, gazetteer) => {
    const city = readCity(text, gazetteer, WELL_KNOWN_POPULATION);
    // "The university" is not University, Florida.
    const isCommonNoun = /^the \S+$/i.test(text) && !gazetteer.isArea(text) && !/hague|bronx/i.test(text);
    return isCommonNoun ? undefined : city;
  });
}
