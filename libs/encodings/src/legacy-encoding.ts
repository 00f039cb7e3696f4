import iconv from 'iconv-lite';
import { ALPHABETS, readsAsWords } from './alphabets';
import { statisticalEncoding } from './statistical-encoding';

/** The code page in which these fields read as words, or undefined when none stands out. */
export function legacyEncoding(sample: Buffer): string | undefined {
  const latin = Object.entries(ALPHABETS).find(([name, alphabets]) =>
    readsAsWords(iconv.decode(sample, name), alphabets),
  );
  return latin?.[0] ?? statisticalEncoding(sample);
}
