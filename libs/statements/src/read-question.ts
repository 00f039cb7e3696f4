import { fold } from '@edgeai/schemas';
import { applyRules } from './grammar/apply-rules';
import { ME } from './grammar/person';
import { standsAlone, thingOf } from './grammar/phrases';
import { plainPredicate } from './grammar/plain-predicate';
import { isClaim } from './grammar/rule';
import { tastesOfKind } from './questions/kinds-of-taste';
import { LISTINGS, NOUNS, PREDICATES } from './questions/topics';
import { attributeOf } from './rules/attributes';
import { habitSlot } from './rules/habits';
import { favouriteSlot } from './rules/tastes';
import type { Category, Meaning } from './statement';
import { plainWords } from './text/tokens';
import { CHILDREN, DESCRIPTION, PARTNERS, PET_KINDS, RELATION, relationOf } from './words/relations';
import { ACTIVITY, firstPersonOf } from './words/verbs';
import { whole } from './words/word-list';

type Matcher = (meaning: Meaning) => boolean;
export type Question = { all: true; category?: Category } | { matches: Matcher };

const LONGEST = 160;
const OPENER =
  /^(?:(?:hey|hi|ok|okay|so|and|btw|please|wait|sorry|um+|quick question|any idea|summari[sz]e|(?:can|could) you|(?:do you|you) (?:still )?(?:remember|know|recall)|remember|recall|remind me(?: of)?|tell me(?! about myself)|show me|show|list|what did i (?:say|tell you)(?: about)?|what i (?:said|told you) about|did i (?:mention|tell you)|what do you (?:know|remember) about(?! me$| myself$)|about|if|whether|that) )+/;
const CLOSER = /(?: (?:again|please|now|currently|these days|exactly|so far|right now|pls|thanks|lol|haha|btw))+$/;
const SOMEONE = `my (?:${DESCRIPTION} )?(${RELATION})(?: (?!name|birthday|job|age)(\\w+?))??`;
const ROUTINE = whole(`(?:when|how often|what time|what days?|which days?) i (?:usually )?(${ACTIVITY}\\b.*)`);
const HOW_MANY = whole(`(?:how many|what|which) (${RELATION}) i have`);
const HAVE_ANY = whole(`i have (?:an? |any )?(${RELATION})`);
const NAMED_BY_ME = whole(`what i (?:named?|call(?:ed)?) ${SOMEONE}`);
const WHO_IS = whole(`(?:who (?:is|are) |(?:what (?:is|are) )?the names? of )${SOMEONE}`);
const IS_CALLED = whole(`(?:what (?:is |are )?|who )${SOMEONE} (?:is |are )?(?:called|named|is|are)`);
const ANYTHING_OF = whole(SOMEONE);
const ATTRIBUTE_OF = whole(`(?:(?:what|when) (?:is |are |was )?)?${SOMEONE}(?:'s|(?<=s)) (.+?)(?: is| are)?`);
const CLAUSE_ABOUT = whole(
  `((?:\\w+ ){0,4}?)(?:(?:does|do|did|(is|are|was)) )?my (?:${DESCRIPTION} )?(${RELATION})(?: (.+))?`,
);
const GROUPS = new Map([
  ['partner', PARTNERS],
  ['spouse', PARTNERS],
  ['wife', ['wife', 'spouse']],
  ['husband', ['husband', 'spouse']],
  ['child', CHILDREN],
  ['pet', PET_KINDS],
  ['sibling', ['sibling', 'sister', 'brother', 'twin']],
  ['parent', ['parent', 'mother', 'father']],
]);

/** Tests the part of a slot after its owner. */
type Topic = (attribute: string, value: string) => boolean;

function among(attributes: string[]): Topic {
  return (attribute, value) =>
    attributes.some(
      (one) =>
        one === attribute ||
        (one.endsWith('/') && attribute.startsWith(one)) ||
        one === `${attribute.split('/')[0] ?? ''}=${value}`,
    );
}

function topicOfNoun(noun: string): Topic | undefined {
  const listed = NOUNS.find(([pattern]) => pattern.test(noun))?.[1];
  if (listed !== undefined) return among(listed);
  const favourite = /^(least )?(?:favou?rite|fave?) (.+)$/.exec(noun);
  const plain =
    standsAlone(noun, 3) &&
    !/\b(?:for|in|on|at|to|with|and|given|next|best|today|tomorrow|schedule|calendar|agenda)\b/.test(noun);
  if (favourite)
    return plain || standsAlone(favourite[2] ?? '', 3)
      ? among([favouriteSlot((favourite[1] ?? '') + (favourite[2] ?? ''))])
      : undefined;
  return plain ? among([attributeOf(noun), `habit/${thingOf(noun)}`]) : undefined;
}

/** "What food do I like" is not answered by a taste for jazz. */
function topicOfKind(kind: string, verb: string): Topic {
  const feeling = /^(?:like|love|enjoy)$/.test(verb) ? 'like' : /like|hate/.test(verb) ? 'dislike' : undefined;
  if (feeling === undefined) return among([favouriteSlot(kind), `preference/${thingOf(kind)}`, kind]);
  const favourite = favouriteSlot(feeling === 'like' ? kind : `least ${kind}`);
  const tastes = tastesOfKind(thingOf(kind));
  return (attribute, value) => attribute === favourite || (value === feeling && tastes.includes(attribute));
}

/** For a question with "I" as its subject, in the order of a statement: "where I live", "I like coffee". */
function topicOfClause(clause: string): Topic | undefined {
  const listed = PREDICATES.find(([pattern]) => pattern.test(clause))?.[1];
  if (listed !== undefined) return among(listed);
  const [, kind, verb = ''] =
    /^(?:what|which) (?:(?:kind|type|sort)s? of )?(\w+) i (like|love|enjoy|dislike|hate|(?:do )?not like|prefer|use|go to|support)(?: best| most)?$/.exec(
      clause,
    ) ?? [];
  if (kind !== undefined) return topicOfKind(kind, verb);
  const served = /^how i (?:take|like|drink|have) my (\w+)$/.exec(clause)?.[1];
  if (served !== undefined) return among([`preference/${thingOf(served)}`]);
  const activity = ROUTINE.exec(clause)?.[1];
  if (activity !== undefined) return standsAlone(activity, 4) ? among([habitSlot(activity)]) : undefined;
  if (!clause.startsWith('i ')) return undefined;
  const [claim] = applyRules(plainPredicate(clause.slice(2)), {
    person: ME,
    changed: false,
    corrects: false,
    explicit: false,
  }).filter(isClaim);
  if (claim === undefined) return undefined;
  const liked = /^taste\//.test(claim.attribute) ? thingOf(clause.split(' ').slice(2).join(' ')) : undefined;
  return (attribute, value) =>
    (attribute === claim.attribute && (claim.single || claim.loose === true || value === claim.value)) ||
    (/^(?:preference|favourite)\/(?!least)/.test(attribute) && value === liked);
}

function matcher(topic: Topic | undefined, word?: string, name?: string): Question | undefined {
  if (topic === undefined) return undefined;
  const kind = word === undefined ? 'me' : (relationOf(word)?.kind ?? word);
  const kinds = GROUPS.get(kind) ?? [kind];
  return {
    matches: ({ slot, value }) => {
      const [owner = '', ...parts] = slot.split('/');
      const [ownerKind = '', ownerName] = owner.split(':');
      const attribute = parts.join('/');
      const another = name !== undefined && (ownerName ?? (attribute === 'name' ? value : name)) !== name;
      return kinds.includes(ownerKind) && !another && topic(attribute, value);
    },
  };
}

/** From "where do I live" to "where I live". */
function uninverted(question: string): string {
  return question.replace(
    /^((?:\w+ ){0,4}?)(?:(?:do|did|can)|(am|was|have)) i\b/,
    (_, asked: string, verb: string | undefined) => `${asked}i${verb ? ` ${verb}` : ''}`,
  );
}

function aboutSomeone(text: string): Question | undefined {
  const [, counted] = HOW_MANY.exec(text) ?? HAVE_ANY.exec(text) ?? [];
  if (counted !== undefined) return matcher(among(['count', 'name']), counted);
  const [, called, which] = NAMED_BY_ME.exec(text) ?? WHO_IS.exec(text) ?? IS_CALLED.exec(text) ?? [];
  if (called !== undefined) return matcher(among(['name']), called, which);
  const [, anyone, known] = ANYTHING_OF.exec(text) ?? [];
  if (anyone !== undefined) return matcher(() => true, anyone, known);
  const [, owner, name, noun] = ATTRIBUTE_OF.exec(text) ?? [];
  const owned = noun === undefined ? undefined : topicOfNoun(noun);
  if (owned !== undefined) return matcher(owned, owner, name);
  const parts = CLAUSE_ABOUT.exec(text);
  if (parts === null) return undefined;
  const [, asked = '', copula = '', word = '', rest = ''] = parts;
  const topic = (predicate: string): Topic | undefined =>
    topicOfClause(`${asked}i ${`${copula} ${predicate}`.trim().replace(/^\w+/, firstPersonOf)}`);
  const [first, ...others] = rest.split(' ');
  return matcher(topic(rest), word) ?? matcher(topic(others.join(' ')), word, first);
}

/** A question that stored facts answer by themselves. Anything that takes more than a look-up gives undefined. */
export function readQuestion(text: string): Question | undefined {
  if (text.length > LONGEST) return undefined;
  const asked = fold(plainWords(text)).replace(CLOSER, '');
  const bare = asked.replace(OPENER, '');
  const listing = LISTINGS.find(([pattern]) => pattern.test(asked) || pattern.test(bare));
  if (listing !== undefined) return listing[1] === undefined ? { all: true } : { all: true, category: listing[1] };
  const clause = uninverted(bare);
  const someone = aboutSomeone(clause);
  if (someone !== undefined) return someone;
  const noun =
    /^(?:(?:what|when|which|where) (?:is |are |was )?)?(?:my|our) (.+?)(?: is| are| was)?$/.exec(bare)?.[1] ??
    /^(?:(?:what|where) is |where did i (?:put|leave) )?the (.*(?:code|password|key))$/.exec(bare)?.[1];
  if (noun !== undefined && bare.startsWith('where') && !/key|home|address/.test(noun)) return undefined;
  return matcher(noun === undefined ? topicOfClause(clause) : topicOfNoun(noun));
}
