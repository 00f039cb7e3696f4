import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { isEncoding } from '../import-options';

/** The letters beyond ASCII of the languages that each Latin code page serves, the likeliest page first. */
const ALPHABETS = {
  'windows-1252': [
    'àâæçéèêëîïôœùûüÿ',
    'äöüßé',
    'áéíñóúüªº',
    'àáâãçéêíóôõúªº',
    'àèéìòù',
    'åäöé',
    'åæøé',
    'áéíóúýðþæö',
    'šžáéíý',
  ],
  'windows-1250': ['ąćęłńóśźż', 'áčďéěíňóřšťúůýžäôľ', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  'windows-1254': ['çğıi̇öşüâ'],
};

/** A single-byte verdict rests on letter statistics, and chardet is never as sure of one as of a multi-byte one. */
const SURE = { multiByte: 80, singleByte: 30 };
/** On a name or two, chardet takes Cyrillic for Arabic and Chinese for Korean. */
const MIN_BYTES_FOR_STATISTICS = 100;
const MULTI_BYTE = /^(shift_jis|euc-|gb|big5)/i;

function readsAsWords(text: string, alphabets: string[]): boolean {
  // Other scripts come out as long runs of accents and signs.
  if (/[\u0080-\uffff]{5}|[¡-¿×÷]{2}/.test(text)) return false;
  if (/[\ufffd\u0080-\u009f]|\p{L}[¡-©«-¬®-³µ-¹»-¿×÷ƒ†‡ˆ‰˜]+\p{L}|[£¥¯]\p{L}|\p{L}[¹³¿¾]/u.test(text)) return false;
  return (text.match(/\p{L}+/gu) ?? []).every((word) => {
    const letters = word.toLowerCase().match(/[^a-z]/g) ?? [];
    const mostlyAscii = letters.length < 3 || letters.length <= word.length * 0.6;
    return mostlyAscii && alphabets.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
  });
}

/** The code page in which these fields read as words, or undefined when none stands out. */
export function legacyEncoding(sample: Buffer): string | undefined {
  const latin = Object.entries(ALPHABETS).find(([name, alphabets]) =>
    readsAsWords(iconv.decode(sample, name), alphabets),
  );
  if (latin) return latin[0];
  if (sample.filter((byte) => byte > 0x7f).length < MIN_BYTES_FOR_STATISTICS) return undefined;
  const [best, second] = analyse(sample);
  if (!best || !isEncoding(best.name) || /^utf|8859-[129]$|125[024]$/i.test(best.name)) return undefined;
  const isSure = best.confidence >= (MULTI_BYTE.test(best.name) ? SURE.multiByte : SURE.singleByte);
  const standsOut = best.confidence > (second?.confidence ?? 0) && !iconv.decode(sample, best.name).includes('\ufffd');
  return isSure && standsOut ? best.name.toLowerCase() : undefined;
}
