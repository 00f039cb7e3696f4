import { PAST_TIME } from '../words/time';

const DATED = new RegExp(` ${PAST_TIME}$`, 'i');
const IN_PLACE = /^(?:I am|we are) (?:now |back )?(in|at|with) (.+)$/i;
const MOVED = /\b(?:moved|relocated)\b|\b(?:not|no longer|used to) (?:live|in)\b/i;
const BOUGHT =
  /^(?:(?:I|we) )?(?:(?:have|just|finally|recently) ){0,3}(?:bought|got|found|rented|closed on|lease on|keys to) ((?:an?|my|our) .+ in .+)$/i;
const MOVES_IN =
  /^(?:(?:I|we) )?(?:(?:have|am|are|all|just|finally) ){0,3}(?:moved in|(?:live|living) there)\b(?! with)/i;
const CHANGED_JOB = /\b(?:[Jj]obs?|quit|[Ll]eft [A-Z]\w+|(?:not|no longer|used to) (?:work|at|with))\b/;
const OUTDATED = /^(my .+?) (?:is (?:actually )?(?:not|no longer|wrong)|used to be|(?:has )?changed)\b/i;
const DEPOSED = / is (?:not|no longer) (my .+?)(?: any ?more| now)?$/i;
const RENEWED =
  /^(?:(?:(?:I|we) )?(?:\w+ ){0,3}(?:a new|a different|changed my|changed|switched)|new) ([\w ]+?)(?: now| today| day| as of \w+)?$/i;
const WISH = /^I (?:want|hope|plan|aim|would like|am (?:trying|hoping|planning|aiming)) to /i;
const BARE_VERB = /^(?:learn|live|work|get|save|travel|read|write|run|move|start|finish|grow|own|keep|lead)\b/;
const FELT =
  /^I (?:used to|do not|no longer|never|did not) (?:like|love|hate|enjoy|liked) (.+?)(?: any ?more| before)?$/i;

/** A clause that leans on the one before, said in full: "it's green" after "my favourite colour isn't blue". */
export function completed(text: string, before: string, joint: string): string | undefined {
  const shared = /^me$/i.test(before) ? /^my \w+ (.+)$/i.exec(text)?.[1] : undefined;
  if (shared !== undefined) return `we ${shared}`;

  // In "I want to learn Greek and live in Crete" the second verb is wished for too.
  const wish = joint === 'and' ? WISH.exec(before)?.[0] : undefined;
  if (wish !== undefined && BARE_VERB.test(text)) return wish + text;

  const counted = /^(?:I|we) have (?:got )?(?:two|three|four|five|\d) (\w+)$/i.exec(before)?.[1];
  if (counted !== undefined && /^\p{Lu}\p{Ll}+(?:, \p{Lu}\p{Ll}+)*,? and \p{Lu}\p{Ll}+$/u.test(text))
    return `my ${counted} are called ${text}`;

  // To buy a house is not yet to live there.
  const bought = MOVES_IN.test(text) ? BOUGHT.exec(before.replace(DATED, ''))?.[1] : undefined;
  if (bought !== undefined) return `I live in ${bought}`;

  const [, link, place = ''] = IN_PLACE.exec(text) ?? [];
  if (link === 'in' && MOVED.test(before)) return `I live in ${place}`;
  if (link !== undefined)
    return link !== 'in' && CHANGED_JOB.test(before) && /^\p{Lu}|\bnow$/u.test(place)
      ? `I work at ${place}`
      : undefined;

  const value = /^(?:it|she|he) is (.+)$/i.exec(text)?.[1];
  const renewed = RENEWED.exec(before.replace(DATED, ''))?.[1];
  const attribute = OUTDATED.exec(before)?.[1] ?? DEPOSED.exec(before)?.[1] ?? (renewed && `my ${renewed}`);
  if (value !== undefined) return attribute && `${attribute} is ${value}`;
  if (joint === ':' && renewed === 'goal' && BARE_VERB.test(text)) return `my goal is to ${text}`;
  // "New email: …" has a colon for its verb.
  if (renewed !== undefined && (joint === ':' || (joint === ';' && /^\p{Lu}\p{Ll}/u.test(text))))
    return `my ${renewed} is ${text}`;

  const feeling = /^I (?:\w+ )?(like|love|hate|enjoy|cannot stand) (?:it|them)(?: now| these days)?$/i.exec(text)?.[1];
  const thing = FELT.exec(before)?.[1];
  return feeling && thing && `I ${feeling} ${thing}`;
}
