import { searchTerms } from '@edgeai/schemas';
import type { Statement } from '../statement';
import { CHANGE_CUE, MISTAKE, REPLACING } from '../words/change';
import { PARTNERS } from '../words/relations';
import { within } from '../words/word-list';
import { familyOf } from './amended';
import { attributeOf, ownerOf } from './fact-anatomy';

const ADDS = within('also|too|as well|other|another|second|both|plus|addition|on top of');
const CHANGES = within(CHANGE_CUE);
const REPLACES = within(REPLACING);
const MISTAKEN = within(`${MISTAKE}|sorry|actually|renamed`);
const SUPERSEDES = within(`${REPLACING}|now|these days|nowadays|rather than|used to`);
const NEW_CAREER = within('careers?|retrained|left|quit|switched|instead');
const OTHER_JOB = within(`${REPLACING}|(?:new|the|a) job|careers?|promot\\w+|retrained|qualified|hired|quit|used to`);
const NEW_JOB = within('graduated|finished|permanent|out of retirement|full[ -]time|first (?:\\w+ )?job');
/** One may have several, but a new one is nearly always in place of the last. */
const HIRED = /^(?:tutor|coach|mechanic|cleaner|mentor|assistant)$/;
const BARE_NAMING = /\brenamed\b|\b(?:my|our) \w+(?:['’]?s name)?(?: is|['’]s) /i;

function isSeveral(owner: string, facts: Statement[]): boolean {
  const own = facts.filter((one) => ownerOf(one) === owner);
  const count = own.find((one) => attributeOf(one) === 'count')?.meaning?.value;
  return Number(count) > 1 || own.filter((one) => attributeOf(one) === 'name').length > 1;
}

/** "My sister" and "my sister Ana" are one person while the conversation knows of no other. */
function isSamePerson(fresh: Statement, old: Statement, facts: Statement[]): boolean {
  const keys = [fresh, old].map(({ meaning }) => meaning?.slot.split('/')[0]);
  return keys[0] === keys[1] || (keys.includes(ownerOf(old)) && !isSeveral(ownerOf(old), facts));
}

/** The same habit in other words, or the same choice with another answer: "I prefer X for scripting". */
function isRestated(fresh: Statement, old: Statement): boolean {
  if (familyOf(fresh) !== familyOf(old) && fresh.category !== 'preference') return false;
  const [one = [], other = []] = [fresh, old].map(({ fact }) => fact.split(' '));
  if ([fresh, old].every((each) => attributeOf(each).startsWith('habit/'))) {
    const [now = [], before = []] = [fresh, old].map((each) => attributeOf(each).split(/[/ ]/));
    return now.every((term) => before.includes(term)) || before.every((term) => now.includes(term));
  }
  if (attributeOf(old) === 'goal') return /^I am (?:training|saving|learning) /.test(old.fact) && one[2] === other[2];
  return (
    one[1] === 'prefer' &&
    other[1] === 'prefer' &&
    searchTerms(one.slice(2).join(' ')).some((term) => searchTerms(other.slice(2).join(' ')).includes(term))
  );
}

function excludes(fresh: Statement, old: Statement, message: string, facts: Statement[]): boolean {
  // The same name under another word: the boyfriend who is now an ex.
  if (attributeOf(fresh) === 'name' && PARTNERS.includes(ownerOf(old)) && ownerOf(fresh).startsWith('ex'))
    return fresh.meaning?.value === old.meaning?.value;
  // "It's my son who is allergic, not me".
  if (ownerOf(old) === 'me' && ownerOf(fresh) !== 'me' && /\bnot (?:me|mine)\b/i.test(message))
    return attributeOf(fresh) === attributeOf(old) && fresh.meaning?.value === old.meaning?.value;
  if (ownerOf(fresh) !== ownerOf(old) || !isSamePerson(fresh, old, facts)) return false;
  const attribute = attributeOf(old);
  const pair = `${attribute}>${attributeOf(fresh)}`;
  if (/^(?:job>field|field>job)$/.test(pair) && NEW_CAREER.test(message)) return true;
  if (/^job>(?:employer|field)$/.test(pair))
    return /^(?:student|freelancer|retired)$/.test(old.meaning?.value ?? '') && NEW_JOB.test(message);
  if (isRestated(fresh, old) && SUPERSEDES.test(message)) return true;
  if (pair === 'address>home') return /\bmoved\b/i.test(message);
  if (attribute !== attributeOf(fresh) || fresh.meaning?.value === old.meaning?.value) return false;
  if (attribute === 'name') {
    // People list their children and friends one message at a time, so only a near spelling or an apology is a correction.
    const alike = fresh.meaning?.value[0] === old.meaning?.value[0];
    if (/^(?:flatmate|neighbour)$/.test(ownerOf(old)) && /\bnow\b/i.test(fresh.quote)) return true;
    if (HIRED.test(ownerOf(old)) && /\b(?:new|different|now)\b/i.test(fresh.quote))
      return !isSeveral(ownerOf(old), facts);
    return BARE_NAMING.test(message) && !isSeveral(ownerOf(old), facts) && (alike || MISTAKEN.test(message));
  }
  if (/^(?:medication|possession)$/.test(attribute))
    return (
      /\b(?:switched|changed|upgraded|replaced)\b/i.test(message) &&
      facts.filter((one) => attributeOf(one) === attribute).length === 1
    );
  if (attribute === 'job' && OTHER_JOB.test(message)) return true;
  if (attribute === 'count') return MISTAKEN.test(message);
  return (fresh.meaning?.single === true || attribute.startsWith('habit/')) && CHANGES.test(message);
}

/** The earlier facts that a new statement puts an end to, though its slot alone would let both stand. */
export function rivalsOf(fresh: Statement, message: string, facts: Statement[]): Statement[] {
  if (ADDS.test(fresh.quote) || /\b(?:also|other|another)\b/i.test(message)) return [];
  const others = facts.filter(({ fact }) => fact !== fresh.fact);
  const kin = REPLACES.test(message.replace(/\b(?:switched|swapped)\b/gi, ''))
    ? others.filter((old) => familyOf(old) === familyOf(fresh))
    : [];
  // "I'm learning Greek instead" ends the one goal that was told, though goals otherwise stand side by side.
  const replaced = kin.length === 1 && (kin[0] === facts.at(-1) || /\binstead\b/i.test(message)) ? kin : [];
  return [...replaced, ...others.filter((old) => excludes(fresh, old, message, facts))];
}
