import type { Mention } from '@edgeai/people';
import { isFunctionWord, wordsOf } from '@edgeai/schemas';
import type { Scene } from '../scene';
import { unlessGone } from './unless-gone';

export const PRONOUN = /\b(she|her|hers|he|him|his|they|them|their|we)\b/i;

const NAME = /^\p{L}[\p{L}\p{M}'.-]*(?: \p{L}[\p{L}\p{M}'.-]*){0,4}$/u;
/** Function words that are names, or parts of names, as well. */
const ALSO_NAMES = /^(an|do|so|he|a|i)$/;
const NOT_A_NAME =
  /^(not|new|details?|info|list|contacts?|connections?|email|phone|number|birthday|someone|somebody|anyone|everyone|person|last|next|tomorrow|today|yesterday|(mon|tues|wednes|thurs|fri|satur|sun)day|idea)$/;

/** The text as a person's name, if it can be one. A name typed all in lower case gets capitals. */
export function asName(text: string): string | undefined {
  const name = text.trim().replace(/^["“](.*)["”]$/, '$1');
  const words = wordsOf(name);
  const isFiller = (word: string): boolean =>
    NOT_A_NAME.test(word) || (isFunctionWord(word) && !(words.length > 1 && ALSO_NAMES.test(word)));
  if (!NAME.test(name) || words.some(isFiller) || /^an? /i.test(name) !== /^An /.test(name)) return undefined;
  return name === name.toLowerCase() ? name.replace(/(?<=^|[ -])\p{L}/gu, (letter) => letter.toUpperCase()) : name;
}

/** The name in a request about someone who is not a connection. Unless `sure`, its last words may be taken for one. */
export function strangerIn(request: string, sure = false): string | undefined {
  const patterns = [
    /((?:\p{Lu}[\p{L}-]* ){0,2}[\p{L}-]+)'s\b(?<!\b(?:[wW]hat|[wW]ho|[wW]hen|[wW]here|[iI]t)'s)/u,
    /\b(?:with|to|of|for|about|is|met|saw|called|texted|emailed|delete|remove|does) (\p{Lu}[\p{L}'-]*(?: \p{Lu}[\p{L}'-]*)*)/u,
    /^(?!Just\b)(\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)?) (?:\p{Ll}+ed|has|got|now|works)\b/u,
    /\b(?:with|to|of|for|about|is|met|saw|called|texted|emailed|delete|remove)(?: contact| connection)? ([\p{L}'-]+(?: [\p{L}'-]+)?)$/iu,
  ];
  return patterns
    .slice(0, sure ? -1 : undefined)
    .map((pattern) =>
      asName(pattern.exec(request)?.[1]?.replace(/^(What|Who|When|Is|Show|Get|Find|Change|Update|Set) /, '') ?? ''),
    )
    .find(Boolean);
}

/** The people a request is about: those it names, or for "she" the conversation's last person. */
export async function peopleMeant(scene: Scene, mentions = scene.mentions): Promise<Mention[]> {
  const { personId } = scene.focus;
  if (mentions.length > 0 || personId === undefined || !PRONOUN.test(scene.request)) return mentions;
  // In "called Bob, he says hi", he is Bob.
  if (strangerIn(scene.request.slice(0, scene.request.search(PRONOUN)), true) !== undefined) return mentions;
  const person = await unlessGone(scene.connections.get(scene.userId, personId));
  return person ? [{ name: wordsOf(person.name).join(' '), connections: [person] }] : [];
}

export function nobodyText({ request }: Scene): string {
  const name = strangerIn(request);
  return name === undefined ? 'That names none of your connections.' : `You have no connection called ${name}.`;
}
