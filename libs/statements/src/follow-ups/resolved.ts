import { isKnownPlace } from '../grammar/proper-names';
import { readMessage } from '../read-message';
import type { Statement } from '../statement';
import { PARTNERS, RELATION } from '../words/relations';
import { attributeOf, ownerOf, relativeOf } from './fact-anatomy';

/** A message in which someone known from earlier is spoken of in full, and the way back to the user's words. */
export interface Resolved {
  text: string;
  original: (quote: string) => string;
}

const OPENS_WITH_PRONOUN =
  /^(?:(?:\w+[,:.!]? ){0,3}|(?:[\w'’]+ ){3,6}\w+[,.!] )(?:s?he(?:['’]?s)?|his|her|they(?:['’]?[rv]e)?) /i;
const NAMES_RELATIVE = new RegExp(`\\b(?:my|our) (?:\\w+ )?${RELATION}\\b`, 'i');
const NAME = / is called (\p{L}+(?: \p{L}+){0,2})$/u;
const NEW_ROLE = /\bs?he(?:['’]?s| is) (?:now |officially )*my (fianc[eé]e?|wife|husband|ex)(?: now)?(?=[.,!]|$)/iu;
const READ_CHARACTERS = 400;

/** "He's my fiancé now" gives a new role to the one partner whom the conversation has named. */
function byRole(message: string, facts: Statement[]): Resolved | undefined {
  const [said, role] = NEW_ROLE.exec(message.slice(0, READ_CHARACTERS)) ?? [];
  const partners = facts.filter((one) => attributeOf(one) === 'name' && PARTNERS.includes(ownerOf(one)));
  const name = partners.length === 1 ? NAME.exec(partners[0]?.fact ?? '')?.[1] : undefined;
  if (said === undefined || name === undefined) return undefined;
  const full = `my ${role ?? ''} is called ${name}`;
  return { text: message.replace(said, full), original: (quote) => quote.replace(full, said) };
}

function byName(message: string, facts: Statement[]): Resolved | undefined {
  for (const fact of facts.filter((one) => attributeOf(one) === 'name' && ownerOf(one) !== 'me')) {
    const name = NAME.exec(fact.fact)?.[1];
    const role = relativeOf(fact);
    if (name === undefined || role === undefined || !message.toLowerCase().includes(name.toLowerCase())) continue;
    const said = new RegExp(
      `(?<=^|[,.!:;] |\\b(?:so|and|but|well|oh|actually|out|says|sorry|sadly|btw) )${name}(?=['’]?s (?!(?:now )?(?:my|our) )| (?!and |is(?: now| not|n['’]?t| no longer)? (?:my|our) ))`,
      'iu',
    ).exec(message);
    if (said === null || NAMES_RELATIVE.test(message.slice(0, said.index))) continue;
    const full = `${role} ${name}`;
    const text = message.slice(0, said.index) + full + message.slice(said.index + said[0].length);
    return { text, original: (quote) => quote.replace(full, said[0]) };
  }
  return undefined;
}

/** The answer to a question about someone, or the question itself, may have brought up another "she". */
function bringsUpNobody(previous: string): boolean {
  const names = previous.slice(0, READ_CHARACTERS).match(/(?<=[a-z,] )\p{Lu}\p{L}+/gu) ?? [];
  return !/\bwho/i.test(previous) && names.every(isKnownPlace);
}

function byPronoun(message: string, previous: string, facts: Statement[]): Resolved | undefined {
  const told = readMessage(previous).statements;
  const isFresh = !previous.includes('?') && told.length > 0 && told.every(({ quote }) => quote === told[0]?.quote);
  const others = facts.filter((one) => ownerOf(one) !== 'me');
  const isSole = new Set(others.map(ownerOf)).size === 1 && (told.length > 0 || bringsUpNobody(previous));
  const last = isFresh ? told.at(-1) : isSole ? others.at(-1) : undefined;
  const subject = last && relativeOf(last);
  if (subject === undefined) return undefined;
  const prefix = `${subject}. `;
  return { text: prefix + message, original: (quote) => quote.replace(prefix, '') };
}

export function opensWithPronoun(message: string): boolean {
  return OPENS_WITH_PRONOUN.test(message.slice(0, 60));
}

/** Reads "he's moved to Derby" or "Ana has retired" as being about the person whom the conversation told of. */
export function resolved(message: string, previous: string, facts: Statement[]): Resolved | undefined {
  return (
    byRole(message, facts) ??
    byName(message, facts) ??
    (opensWithPronoun(message) ? byPronoun(message, previous, facts) : undefined)
  );
}
