import { distinctById, isFunctionWord, type UserId, wordsOf } from '@edgeai/schemas';
import type { Connection } from './connection';
import type { Connections } from './connections';
import { fullNames } from './full-names';
import { nameLookUp } from './name-look-up';

export interface Mention {
  /** The words of the text, folded. */
  name: string;
  /** More than one when the name is ambiguous. */
  connections: Connection[];
}

interface Token {
  word: string;
  capitalised: boolean;
  possessive: boolean;
  /** What lies between it and the token before. */
  gap: string;
}

/** In a longer text only a capital can open a name of several words, or every run of words would be looked up. */
const SHORT_TEXT_TOKENS = 300;
const LONGEST_NAME_WORDS = 4;
/** Enough to know that a name is ambiguous, and to offer a choice. */
const NAMESAKES = 6;
/** Up to this many words are each looked up on their own, so that a common name cannot crowd out a rare one. */
const SEPARATE_LOOK_UPS = 4;
const MAX_MATCHES = 200;

const CALENDAR_WORDS =
  /^((mon|tues|wednes|thurs|fri|satur|sun)day|mon|tue|wed|thu|fri|sat|sun|today|tonight|tomorrow|yesterday|jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(tember)?|oct(ober)?|nov(ember)?|dec(ember)?)$/;
const TITLES = /^(mr|mrs|ms|miss|dr|prof|aunt|uncle|cousin|grandma|grandpa)$/;
/** Names, and the first words of address-book entries, that are everyday words too. */
const EVERYDAY_WORDS = new Set(
  (
    'will mark bill grace hope rose art pat sue rob dawn joy faith summer chase frank jack ray guy max drew grant ' +
    'page hunter home work office new call email phone lunch dinner coffee meeting next last contact friend family'
  ).split(' '),
);
const BEFORE_A_PERSON =
  /\b(with|met|saw|called|texted|emailed|visited|delete|remove|about|is|(talk|talked|speak|spoke|spoken|out) to|(number|phone|email|address|details) (for|of))$/;
const AFTER_A_PERSON = /^(\p{L}{3,}ed|came|said|told|has|had|got|works|lives|and)$/u;
const OF_A_PERSON = /^(email|phone|number|mobile|birthday|bday|company|address)$/;

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (const { 0: written, index } of text.matchAll(/[\p{L}\p{M}\p{N}]+(?:['’]\p{L}+)*/gu)) {
    const gap = tokens.length === 0 ? '.' : text.slice(end, index);
    end = index + written.length;
    const word = wordsOf(written).join('');
    tokens.push({ word, gap, capitalised: /^\p{Lu}/u.test(written), possessive: /['’]s$/i.test(written) });
  }
  return tokens;
}

function opensSentence({ gap }: Token): boolean {
  return /[.!?:\n]/.test(gap);
}

/** Whether a word on its own can be a name here: not "I will", "in May", or the Maya of an unknown "Maya Lopez". */
function standsAsName(token: Token, earlier: readonly Token[], after: Token | undefined): boolean {
  const before = earlier.at(-1);
  if (isFunctionWord(token.word) || TITLES.test(token.word) || /\d/.test(token.word)) return false;
  const isOtherName = (other: Token | undefined): boolean =>
    other?.capitalised === true &&
    !opensSentence(other) &&
    !isFunctionWord(other.word) &&
    ![CALENDAR_WORDS, TITLES].some((pattern) => pattern.test(other.word)) &&
    !EVERYDAY_WORDS.has(other.word);
  if (token.capitalised && !token.possessive && after?.gap === ' ' && isOtherName(after)) return false;
  if (token.capitalised && token.gap === ' ' && !before?.possessive && isOtherName(before)) return false;

  // The same in lower case: "sam smith's email".
  if (!token.possessive && after?.possessive && after.gap === ' ' && !CALENDAR_WORDS.test(after.word)) return false;

  const opensAsSubject = opensSentence(token) && AFTER_A_PERSON.test(after?.word ?? '');
  const isMarked =
    token.possessive || opensAsSubject || BEFORE_A_PERSON.test(earlier.map(({ word }) => word).join(' '));
  if (CALENDAR_WORDS.test(token.word)) return isMarked && /^(april|may|june|august|jan|sun)$/.test(token.word);
  return !EVERYDAY_WORDS.has(token.word) || isMarked || (token.capitalised && !opensSentence(token));
}

/** The ways in which the word at a place can be a name on its own. */
function namesAt(tokens: readonly Token[], at: number): Token[] {
  const [token, next] = [tokens[at], tokens[at + 1]];
  if (!token || !standsAsName(token, tokens.slice(Math.max(0, at - 2), at), next)) return [];
  // "Sams number" lacks only its apostrophe.
  const lacksApostrophe = token.word.endsWith('s') && !token.possessive && OF_A_PERSON.test(next?.word ?? '');
  return lacksApostrophe ? [token, { ...token, word: token.word.slice(0, -1), possessive: true }] : [token];
}

function phraseAt(tokens: readonly Token[], start: number, length: number): string | undefined {
  if (tokens.length > SHORT_TEXT_TOKENS && !tokens[start]?.capitalised) return undefined;
  const run = tokens.slice(start, start + length);
  const isUnbroken = run.length === length && run.slice(1).every(({ gap }) => /^[ .,-]{1,2}$/.test(gap));
  return isUnbroken ? run.map(({ word }) => word).join(' ') : undefined;
}

/** The user's connections that a text names, in order. It costs a few indexed look-ups, however many they have. */
export async function findMentions(connections: Connections, userId: UserId, text: string): Promise<Mention[]> {
  const tokens = tokensOf(text);
  const lengths = Array.from({ length: LONGEST_NAME_WORDS - 1 }, (_, index) => LONGEST_NAME_WORDS - index);
  const phrases = new Set(
    tokens.flatMap((_, start) => lengths.flatMap((length) => phraseAt(tokens, start, length) ?? [])),
  );
  const singles = tokens.map((_, at) => namesAt(tokens, at));
  const lookUp = await nameLookUp(connections, userId, [...phrases, ...singles.flat().map(({ word }) => word)]);
  const fullyNamed = new Map<string, Connection[]>();
  for (const one of await lookUp([...phrases], MAX_MATCHES)) {
    for (const name of fullNames(one.name)) fullyNamed.set(name, [...(fullyNamed.get(name) ?? []), one]);
  }

  const found: (Mention | Token)[] = [];
  for (let start = 0; start < tokens.length; start++) {
    const full = lengths
      .map((length) => ({ length, name: phraseAt(tokens, start, length) ?? '' }))
      .map((phrase) => ({ ...phrase, connections: fullyNamed.get(phrase.name) ?? [] }))
      .find((phrase) => phrase.connections.length > 0);
    found.push(...(full ? [{ name: full.name, connections: full.connections }] : (singles[start] ?? [])));
    start += (full?.length ?? 1) - 1;
  }

  const words = [...new Set(found.flatMap((entry) => ('word' in entry ? entry.word : [])))];
  const lookUps = words.length <= SEPARATE_LOOK_UPS ? words.map((word) => [word]) : [words];
  const limit = words.length <= SEPARATE_LOOK_UPS ? NAMESAKES : MAX_MATCHES;
  const results = await Promise.all(lookUps.map((among) => lookUp(among, limit)));
  const partlyNamed = distinctById(results.flat()).map((connection) => ({
    connection,
    parts: wordsOf(connection.name).filter((part) => !TITLES.test(part)),
  }));

  const mentions = found.map((entry): Mention => {
    if (!('word' in entry)) return entry;
    // A surname counts only when it is written as a name, or "the baker" would be Tom Baker.
    const isWritten = entry.possessive || (entry.capitalised && !opensSentence(entry));
    const bearers = partlyNamed.filter(({ parts }) =>
      isWritten ? parts.includes(entry.word) : parts[0] === entry.word,
    );
    return { name: entry.word, connections: bearers.map(({ connection }) => connection) };
  });
  return [...new Map(mentions.filter((one) => one.connections.length > 0).map((one) => [one.name, one])).values()];
}

/** The connections that a text names beyond doubt. A name that two of them share gives neither. */
export async function surelyMentioned(connections: Connections, userId: UserId, text: string): Promise<Connection[]> {
  const mentions = await findMentions(connections, userId, text);
  return distinctById(mentions.flatMap((mention) => (mention.connections.length === 1 ? mention.connections : [])));
}
