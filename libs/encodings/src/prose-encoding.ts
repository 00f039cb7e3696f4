import iconv from 'iconv-lite';
import { ALPHABETS, readsAsWords } from './alphabets';
import { unmarkedUtf16 } from './marked-encoding';
import { statisticalEncoding } from './statistical-encoding';

const MAX_WORDS = 2000;
const MIN_SHARE_OF_WORDS = 0.85;
/** What prose has and a name does not: units, footnote marks, prices, an accent typed for an apostrophe. */
const SIGNS =
  /(?<!\p{L})(?:[cdkm]?m|ft|in|[a-z])[²³](?!\p{L})|µ(?=[a-zA-Z]\b)|[\d][¼½¾]|[£¥](?=\d)|(?<=[a-z])´(?=[a-z])/gu;
const PUNCTUATION = /[\u00a0«»°©®§·“”„‘’–—…•€™]/g;

function shareOfWords(sample: Buffer, encoding: string, alphabets: string[]): number {
  const words = iconv.decode(sample, encoding).split(' ');
  const plain = (word: string): string => word.replaceAll('\u00ad', '').replace(SIGNS, ' ').replace(PUNCTUATION, ' ');
  return words.filter((word) => readsAsWords(plain(word), alphabets)).length / words.length;
}

/** Like `legacyEncoding`, for running text, where an odd word or a foreign name must not spoil the verdict. */
export function proseEncoding(sample: Buffer): string | undefined {
  const words = sample
    .toString('latin1')
    .split(/[\t\n\r <>]+/)
    .filter((word) => /[\x80-\xff]/.test(word));
  const telling = Buffer.from(words.slice(0, MAX_WORDS).join(' ').slice(0, 32_000), 'latin1');
  // The sort is stable, so the likeliest page wins a tie.
  const [best] = Object.entries(ALPHABETS)
    .map(([name, alphabets]) => ({ name, share: shareOfWords(telling, name, alphabets) }))
    .sort((one, other) => other.share - one.share);
  return best && best.share >= MIN_SHARE_OF_WORDS ? best.name : statisticalEncoding(telling);
}

/** Russian or Chinese prose has too little ASCII for `unmarkedUtf16`, but has spaces or stops in one byte order only. */
export function proseUtf16(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 2048);
  if (!head.some((byte) => byte < 9)) return undefined;
  const readsAsProse = (encoding: string): boolean => {
    const text = iconv.decode(head, encoding).slice(0, -1);
    const stops = text.match(/[ \n。、，]/g)?.length ?? 0;
    return stops >= Math.max(2, text.length / 60) && !/[^\P{C}\p{Cf}\s]/u.test(text);
  };
  return unmarkedUtf16(bytes) ?? ['utf-16le', 'utf-16be'].find(readsAsProse);
}
