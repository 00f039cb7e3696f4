import iconv from 'iconv-lite';
import { latinPages, readsAsWords } from './alphabets';
import { statisticalEncoding } from './statistical-encoding';

/** The code page in which these fields read as words, or undefined when none stands out. */
export function legacyEncoding(sample: Buffer): string | undefined {
  const latin = latinPages(sample).find(([name, alphabets]) => readsAsWords(iconv.decode(sample, name), alphabets));
  return latin?.[0] ?? statisticalEncoding(sample);
}
