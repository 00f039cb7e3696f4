import type { City } from './cities';
import type { Gazetteer } from './gazetteer';

const CAPITAL_OF = /^(?:the )?capital(?: city)? of (.+)$|^(.+)['’]s capital(?: city)?$/i;
const LINKING_WORD = / (?:in|de|del|do|da)$/i;

/** Reads "Leeds", "Leeds, UK", "Leeds UK", "Santiago de Chile", "Chile" or "the capital of Chile". */
export function readCity(text: string, gazetteer: Gazetteer, minimumPopulation: number): City | undefined {
  const capital = CAPITAL_OF.exec(text);
  if (capital) return gazetteer.capitalOf(capital[1] ?? capital[2] ?? '');

  const [name = '', ...areas] = text.split(/ ?, ?/);
  const found = areas.length > 0 ? gazetteer.within(name, areas) : gazetteer.alone(name, minimumPopulation);
  if (found) return found;
  // Some countries have a comma in their name.
  const country = areas.length > 0 ? gazetteer.capitalOf(text) : undefined;
  if (country) return country;

  const words = name.split(' ');
  for (let count = words.length - 1; count > 0; count--) {
    const start = words.slice(0, count).join(' ').replace(LINKING_WORD, '');
    const city = gazetteer.within(start, [words.slice(count).join(' '), ...areas]);
    if (city) return city;
  }
  return undefined;
}
