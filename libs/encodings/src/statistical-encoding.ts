import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { isEncoding } from './is-encoding';

/** A single-byte verdict rests on letter statistics, and chardet is never as sure of one as of a multi-byte one. */
const SURE = { multiByte: 80, singleByte: 30 };
/** On a name or two, chardet takes Cyrillic for Arabic and Chinese for Korean. */
const MIN_BYTES_FOR_STATISTICS = 100;
const MULTI_BYTE = /^(shift_jis|euc-|gb|big5)/i;

/** The encoding of a script other than Latin, or undefined when none stands out. */
export function statisticalEncoding(sample: Buffer): string | undefined {
  if (sample.filter((byte) => byte > 0x7f).length < MIN_BYTES_FOR_STATISTICS) return undefined;
  const [best, second] = analyse(sample);
  if (!best || !isEncoding(best.name) || /^utf|8859-[129]$|125[024]$/i.test(best.name)) return undefined;
  const isSure = best.confidence >= (MULTI_BYTE.test(best.name) ? SURE.multiByte : SURE.singleByte);
  const standsOut = best.confidence > (second?.confidence ?? 0) && !iconv.decode(sample, best.name).includes('\ufffd');
  return isSure && standsOut ? best.name.toLowerCase() : undefined;
}
