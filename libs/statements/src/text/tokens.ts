import { synonyms } from '../words/word-list';
import { MISSPELLINGS } from './misspellings';

/** A word or a mark, spelled out in full, and where in the message it came from. */
export interface Token {
  text: string;
  start: number;
  end: number;
}

/** Stands for each character of text that is not the user's own. No rule accepts it. */
export const MASK = '§';

const TOKEN =
  /[$£€+]?[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:(?:['’‘`´@&./_+-]|(?<=\d)[:,](?=\d))[\p{L}\p{M}\p{N}]+)*[+#%]*|[:;]-?[()DP](?!\w)|[,;:()&+=–—-]|§+|\p{Extended_Pictographic}/gu;

const SPELLINGS = synonyms(`I: i; I am: i'm, im, iam; I have: i've, ive; I would: i'd; I will: i'll; we are: we're;
  we have: we've, weve; do not: don't, dont; does not: doesn't, doesnt; did not: didn't, didnt; is not: isn't, isnt;
  are not: aren't, arent; was not: wasn't, wasnt; have not: haven't, havent; has not: hasn't, hasnt; will not: won't, wont;
  cannot: can't, cant; would not: wouldn't, wouldnt; she is: she's, shes; he is: he's, hes; it is: it's, its;
  they are: they're, theyre; they have: they've, theyve; you are: you're, youre; that is: that's, thats; what is: what's, whats; who is: who's, whos;
  where is: where's, wheres; when is: when's, whens; how is: how's, hows; here is: here's, heres; there is: there's;
  let us: let's, lets; you have: you've, youve; want to: wanna; going to: gonna; because: cuz, coz, cos, bc, cause;
  with: w; favourite: favourit, favorit, favrite, favourate, favorate, faverite; you: u; your: ur; and: &, +, n; birthday: bday, b-day; years: yrs; year: yr; love: luv; really: rly`);

const TYPOS = new Map(
  [
    ...MISSPELLINGS,
    ...synonyms(
      'live: liv; what: wat, wht; work: wrk; have: hav, ahve; moved: movd; usually: usally; always: alwys; every: evry; husband: husbend; teacher: techer; the: teh',
    ),
  ].filter(([typed, meant]) => typed !== meant),
);

function spelledOut(raw: string): string {
  const word = raw.replace(/[’‘`´]/g, "'");
  if (/^(?:[()–—-]|[:;].+|\p{Extended_Pictographic})$/u.test(word)) return ';';
  if (/^(?:BC|[UNW])$/.test(word)) return word;
  // With a capital, "Liv" and "Wat" are names.
  return SPELLINGS.get(word.toLowerCase()) ?? TYPOS.get(word) ?? word;
}

export function tokensOf(text: string, offset = 0): Token[] {
  // A name in brackets is an appositive.
  const unbracketed = text.replace(/\((\p{Lu}\p{Ll}{1,20})\)/gu, ',$1,');
  const tokens: Token[] = [];
  // Not `matchAll`, which copies the pattern. V8 compiles that anew after a few garbage collections.
  for (let match = TOKEN.exec(unbracketed); match; match = TOKEN.exec(unbracketed)) {
    const [start, end] = [offset + match.index, offset + TOKEN.lastIndex];
    for (const word of spelledOut(match[0]).split(' ')) tokens.push({ text: word, start, end });
  }
  return tokens;
}

export function textOf(tokens: Token[]): string {
  return tokens
    .map((token) => token.text)
    .join(' ')
    .replaceAll(' ,', ',');
}

/** Only the words, with contractions spelled out. */
export function plainWords(text: string): string {
  return textOf(tokensOf(text).filter((token) => !/^[,;:]$/.test(token.text)));
}
