import { PRESENT_STATE } from '../words/change';
import { ABOUT_THE_ABOVE, IRONY, JOKE, MENDS_THE_ABOVE, OTHER_VOICE } from '../words/framing';
import { within } from '../words/word-list';
import { maskBorrowed } from './mask-borrowed';
import { plainWords, type Token, tokensOf } from './tokens';

export interface Sentence {
  text: string;
  start: number;
  tokens: Token[];
  asks: boolean;
}

/** A longer message is taken for a pasted document, of which at most a short first paragraph is the user's. */
const TYPED_CHARACTERS = 3000;
const SENTENCE_CHARACTERS = 600;
const SENTENCE_MARKS = 20;
const MOST_SENTENCES = 60;

const ENDING =
  /(?<!\b(?:dr|mr|mrs|ms|st|mt|prof|e\.g|i\.e|vs|p\.s|[b-hj-z]))[.!?…]+(?=\s|$)|[!?…]+|\.{2,}|(?<=[a-z]{2})\.(?=(?:I|can|what|how|my|any) )|\n/gi;
const JOKING = within(JOKE);
const IRONIC = within(IRONY);
const SMIRK = /[🙄🙃😜😝🤪🤥🤡😏]|(?:^|\s)\/s\b|#sarcasm/u;
const MOCK_JOY =
  /^(?:oh,? (?:great|joy|sure|wonderful|perfect|good|yeah,? sure|yes,? because)|yeah,? (?:sure|because)|sure,? (?:and|because)|just (?:great|perfect)|(?:yeah,? )?and i'?m the)\b/i;
const OWN_CLAIM = /\b(?:I|my) (?!(?:(?:am|was) )?(?:just |only |obviously |totally )?$)/i;
const BORROWS = within(OTHER_VOICE);
const POINTS_BACK = within(ABOUT_THE_ABOVE);
const MENDS = within(MENDS_THE_ABOVE);
const IS_NEWS = within(`${PRESENT_STATE}|actually|sorry|moved`);
const LETTER =
  /^(?:dear (?!assistant|ai\b)\w|(?:hi|hello|hey) (?:team|all|everyone|folks|(?!there|again)\w+(?=,$))\b,?$|to whom|(?:from|to|subject|user|assistant|customer|q|a|speaker ?\d?):)/i;
const INTRODUCES_SELF =
  /\b(?:about (?:me|myself)|facts?|context|background|fyi|update|things|details|know|remember|info|news|intro)\b/i;

function sentencesOf(text: string): Sentence[] {
  const ends = [...text.matchAll(ENDING)].map((match) => match.index + match[0].length);
  return [...ends, text.length].flatMap((end, index) => {
    const from = ends[index - 1] ?? 0;
    const raw = text.slice(from, end);
    const trimmed = raw.trim();
    if (trimmed === '') return [];
    const start = from + raw.indexOf(trimmed);
    return { text: trimmed, start, tokens: tokensOf(trimmed, start), asks: /\?[!?.]*$/.test(trimmed) };
  });
}

export function typedPart(message: string): string {
  if (message.length <= TYPED_CHARACTERS) return message;
  return message.slice(0, Math.max(0, message.slice(0, SENTENCE_CHARACTERS).indexOf('\n')));
}

/** Each mark begins a clause to be read, so a limit on them bounds the work. */
function isProse({ text, tokens }: Sentence): boolean {
  return (
    text.length <= SENTENCE_CHARACTERS && tokens.filter((token) => /^[,;:]$/.test(token.text)).length <= SENTENCE_MARKS
  );
}

/** A colon with nothing after it leads to a text, unless it leads to news of the user. */
export function opensText(text: string): boolean {
  return text.endsWith(':') && !INTRODUCES_SELF.test(text);
}

/** The part of a sentence that comes before its request to pretend or to work on a text. */
function beforeRequest(sentence: Sentence): Sentence[] {
  const words = sentence.tokens.map((token) => token.text).join(' ');
  const count = words.slice(0, BORROWS.exec(words)?.index).split(' ').length - 1;
  const cut = sentence.tokens.slice(0, count).findLastIndex((token) => /^(?:[,;]|so|can|could)$/i.test(token.text));
  return cut > 0 ? [{ ...sentence, tokens: sentence.tokens.slice(0, cut), asks: false }] : [];
}

/** "Just kidding, I live in Leeds" goes on in earnest. */
function afterJoke(sentence: Sentence, words: string): Sentence[] {
  const joke = JOKING.exec(words) ?? /^(?:\w+ )?ignore that/i.exec(words);
  if (joke === null || SMIRK.test(sentence.text)) return [];
  const end = joke.index + joke[0].length;
  const rest = words.slice(end).trim();
  if (rest === '' || JOKING.test(rest) || IRONIC.test(rest)) return [];
  const last = sentence.tokens.filter((token) => !/^[,;:]$/.test(token.text))[
    words.slice(0, end).split(' ').length - 1
  ];
  return [{ ...sentence, tokens: sentence.tokens.filter((token) => last !== undefined && token.start >= last.end) }];
}

function earnestSentences(message: string): Sentence[] {
  let own: Sentence[] = [];
  let mocking = false;
  for (const sentence of sentencesOf(maskBorrowed(typedPart(message)))) {
    const { text } = sentence;
    const words = plainWords(text);
    const joke = JOKING.exec(words) ?? IRONIC.exec(words);
    const mends = MENDS.test(words) && !own.some((earlier) => IS_NEWS.test(earlier.text));
    if ((mends || POINTS_BACK.test(words)) && !text.includes(':')) return [];
    if (joke !== null || SMIRK.test(text)) {
      // With no claim of its own to mock, the flag is about what came before.
      if (!OWN_CLAIM.test(words.slice(0, joke?.index))) own = [];
      own.push(...afterJoke(sentence, words));
    } else if (BORROWS.test(words)) {
      return [...own, ...beforeRequest(sentence)];
    } else if (LETTER.test(text) || opensText(text)) {
      return own;
    } else if (MOCK_JOY.test(text)) {
      mocking = true;
    } else if (!mocking) {
      own.push(sentence);
    }
  }
  return own;
}

/** The sentences in which the user speaks in earnest and as themselves. */
export function ownSentences(message: string): Sentence[] {
  return earnestSentences(message).filter(isProse).slice(0, MOST_SENTENCES);
}
