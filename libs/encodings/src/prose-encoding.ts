import iconv from 'iconv-lite';
import { latinPages, readsAsWords } from './alphabets';
import { unmarkedUtf16 } from './marked-encoding';
import { statisticalEncoding } from './statistical-encoding';

const MAX_WORDS = 1000;
const MIN_SHARE_OF_WORDS = 0.85;
/** Hungarian read as windows-1252 gives words that could each be Portuguese, French or German. */
const ONE_LANGUAGE = { words: 20, share: 0.98, bonus: 0.02 };
/** What prose has and a name does not: units, footnote marks, prices, an accent typed for an apostrophe. */
const SIGNS =
  /(?<!\p{L})(?:[cdkm]?m|ft|in|[a-z])[²³](?!\p{L})|µ(?=[a-zA-Z]\b)|[\d][¼½¾]|[£¥](?=\d)|(?<=[a-z])´(?=[a-z])/gu;
const PUNCTUATION = /[\u00a0«»°©®§·“”„‘’–—…•€™]/g;

/** Turkish read as windows-1252 is all ý, þ and ð. Icelandic and Czech have those only beside commoner accents. */
function possibleAlphabets(text: string, alphabets: string[]): string[] {
  return /[áíó]/.test(text) ? alphabets : alphabets.filter((alphabet) => !alphabet.includes('ý'));
}

/** The share of the words that read well in a code page, and more when enough of them all fit one language. */
function scoreOf(sample: Buffer, encoding: string, all: string[]): number {
  const text = iconv.decode(sample, encoding).replaceAll('\u00ad', '');
  const words = text.split(' ').map((word) => word.replace(SIGNS, ' ').replace(PUNCTUATION, ' '));
  const share = (alphabets: string[]): number =>
    words.filter((word) => readsAsWords(word, alphabets)).length / words.length;
  const alphabets = possibleAlphabets(text, all);
  const inAny = share(alphabets);
  if (inAny < MIN_SHARE_OF_WORDS) return 0;
  const isOneLanguage =
    new Set(words).size >= ONE_LANGUAGE.words && alphabets.some((one) => share([one]) >= ONE_LANGUAGE.share);
  return inAny + (isOneLanguage ? ONE_LANGUAGE.bonus : 0);
}

/** Like `legacyEncoding`, for running text, where an odd word or a foreign name must not spoil the verdict. */
export function proseEncoding(sample: Buffer): string | undefined {
  const words = sample
    .toString('latin1')
    .split(/[\t\n\r <>]+/)
    .filter((word) => /[\x80-\xff]/.test(word));
  const telling = Buffer.from(words.slice(0, MAX_WORDS).join(' ').slice(0, 32_000), 'latin1');
  // The sort is stable, so the likeliest page wins a tie.
  const [best] = latinPages(telling)
    .map(([name, alphabets]) => ({ name, score: scoreOf(telling, name, alphabets) }))
    .sort((one, other) => other.score - one.score);
  return best && best.score > 0 ? best.name : statisticalEncoding(telling);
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
