import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { isEncoding } from './is-encoding';

/** A single-byte verdict rests on letter statistics, and chardet is never as sure of one as of a multi-byte one. */
const SURE = { multiByte: 80, singleByte: 30, farAhead: 20 };
/** On a name or two, chardet takes Cyrillic for Arabic and Chinese for Korean. */
const MIN_BYTES_FOR_STATISTICS = 100;
const MULTI_BYTE = /^(shift_jis|euc-|gb|big5)/i;

/** chardet knows only the Russian KOI8, and does not tell Hebrew's two pages apart by their punctuation. */
function widened(name: string, sample: Buffer): string {
  if (name === 'koi8-r' && [0xa4, 0xa6, 0xa7].some((letter) => sample.includes(letter))) return 'koi8-u';
  return name === 'iso-8859-8' ? 'windows-1255' : name;
}

/** The encoding of a script other than Latin, or undefined when none stands out. */
export function statisticalEncoding(sample: Buffer): string | undefined {
  if (sample.filter((byte) => byte > 0x7f).length < MIN_BYTES_FOR_STATISTICS) return undefined;
  const [best, second] = analyse(sample);
  if (!best || !isEncoding(best.name) || /^utf|8859-[129]$|125[024]$/i.test(best.name)) return undefined;
  const [name, rival] = [widened(best.name.toLowerCase(), sample), second?.confidence ?? 0];
  const isSure = MULTI_BYTE.test(name)
    ? best.confidence >= SURE.multiByte
    : best.confidence >= (best.confidence >= rival * 1.5 ? SURE.farAhead : SURE.singleByte);
  // A sample may end in the middle of a character.
  const decodes = !iconv.decode(sample, name).slice(0, -1).includes('\ufffd');
  return isSure && best.confidence > rival && decodes ? name : undefined;
}
