import { fold } from '@edgeai/schemas';
import { likenessToJob } from '../grammar/job-title';
import { type Person, personOf } from '../grammar/person';
import { eachItem, hasCapital, standsAlone, valueOf } from '../grammar/phrases';
import { type Context, type Finding, isClaim, oneOf, type Rule, rule } from '../grammar/rule';
import { OCCUPATION, WORKPLACE } from '../words/occupations';
import { RELATION, relationOf } from '../words/relations';
import { AT_HAND, FIGURATIVE_OBJECT, NO_BELONGING, NO_DOING } from '../words/stop-lists';
import { NUMBER } from '../words/time';
import { whole, within } from '../words/word-list';
import { habit, recurs } from './habits';
import { names } from './identity';
import { employer, job } from './work';

const IS_WORKPLACE = within(`${WORKPLACE}$`);
const IS_AT_HAND = within(AT_HAND);
const IS_FIGURATIVE = within(
  `${FIGURATIVE_OBJECT}$|^${FIGURATIVE_OBJECT}(?<!ing)(?! (?:records|boxes))|of|to|that|in|on|at|about|with|for|from|near|rental|hire|borrowed|loaner`,
);
const IS_NO_BELONGING = within(`${NO_BELONGING}|(?:${RELATION}|${OCCUPATION})$`);
const IS_NO_DOING = whole(NO_DOING);
const NOT_THEIRS = within(
  "ex|former|late|last|previous|old|future|dream|ideal|imaginary|fictional|virtual|fake|favou?rite|fave?|main|default|ai|game|toy|stuffed|\\w+'s",
);
const DEVICE = /\b(?:server|driver|editor|agent|controller|host|manager|player|cleaner|planner|builder|tester)$/i;
const SETTING = ` (?:(?:for|in|on|at|with) (?:an?|the|my|our) .+|for (?:fun|work)|at home|as a hobby)`;

/** Only a title that is backed by an employer or a change takes the place of a known job: a birdwatcher may still be a nurse. */
function occupation([title = '', place = '']: string[], { changed }: Context): Finding[] {
  const firm = hasCapital(place) || IS_WORKPLACE.test(place) ? employer(place) : [];
  const isHired = firm.length > 0 && !/^(?:facebook|instagram|tiktok|heart)$/i.test(place);
  if (place !== '' && !isHired) return [];
  const bare = title.replace(/^an? /i, '');
  // With a capital it tells where someone is from or what they follow: a Londoner, a Quaker.
  if (!isHired && (likenessToJob(bare) !== 'agent' || /^\p{Lu}\p{Ll}+$/u.test(bare))) return [];
  const claims = job(title, true).filter(isClaim);
  return claims.flatMap((claim) => [{ ...claim, single: isHired || changed, unlisted: true }, ...firm]);
}

function isConcrete(thing: string): boolean {
  const bare = thing.replace(/^(?:an?|the) /i, '');
  return standsAlone(bare, 4) && !IS_AT_HAND.test(bare) && !IS_FIGURATIVE.test(bare);
}

function owned([verb = '', list = '']: string[], context: Context): Finding[] {
  return eachItem(list, (item): Finding[] | undefined => {
    const known = context.read(`have ${item}`);
    if (known.length > 0) return known;
    if (!isConcrete(item) || /^the /i.test(item)) return undefined;
    return [{ ...oneOf('possession', valueOf(item), `${verb} ${item}`), unlisted: true }];
  }).flat();
}

/** Someone known by any role: "my next-door neighbour", "my driving instructor". */
function acquaintance(role: string): Person | undefined {
  if (!standsAlone(role, 4) || NOT_THEIRS.test(role)) return undefined;
  if (relationOf(role) !== undefined) return personOf('', role);
  const known = relationOf(role.split(' ').at(-1) ?? '');
  if (known === undefined && (DEVICE.test(role) || (likenessToJob(role) !== 'listed' && !/(?:ist|ian)$/.test(role))))
    return undefined;
  // An eye doctor does not take the place of the doctor.
  const relation =
    known !== undefined && !known.oneAtATime && !/^(?:teacher|tutor|coach)$/.test(known.kind)
      ? known
      : { kind: fold(role), plural: false, pet: false, oneAtATime: true, crowd: false };
  return { key: relation.kind, label: `My ${role}`, role: `My ${role}`, relation };
}

/** Forms that take any words but those of a stop list. They are tried when no rule that knows its words has matched. */
export const openRules: Rule[] = [
  rule('am (an? .+?)(?: (?:at|for|with) (.+))?', occupation),
  rule(`(own|keep) (.+?)(?:${SETTING})?`, owned),
  rule(
    `have ((?:an?|${NUMBER}) .+?)( at home| in (?:my|the|our) (?:garden|garage|yard|backyard|shed))?`,
    ([thing = '', place = '']) => {
      if (!isConcrete(thing) || IS_NO_BELONGING.test(thing)) return [];
      // People also have leftovers and leaks, which they mention in order to ask. A make or a place shows a belonging.
      const tentative = place === '' && !/ \p{Lu}\p{Ll}+(?: \w*\d\w*)?$/u.test(thing);
      return [{ ...oneOf('possession', valueOf(thing), `have ${thing}`), tentative }];
    },
  ),
  rule(`ride (an? .+?)(?:${SETTING})?`, ([thing = '']) =>
    isConcrete(thing) ? [oneOf('possession', valueOf(thing), `ride ${thing}`)] : [],
  ),
  rule(`(collect|play) (.+?)(?:${SETTING})?`, ([verb = '', list = ''], context) =>
    eachItem(list, (item) =>
      isConcrete(item.replace(/ (?:games|records)$/i, ' sets')) && !(verb === 'play' ? /^an? / : /^the /).test(item)
        ? habit(`${verb} ${item}`, `${verb} ${item}`, context)[0]
        : undefined,
    ),
  ),
  rule(
    '(?:(usually|normally|typically|regularly|always|often) )?(([a-z]+)(?: .+)?)',
    ([adverb = '', activity = '', verb = ''], context) =>
      !IS_NO_DOING.test(verb) &&
      (recurs(activity) || (adverb.endsWith('ly') && activity !== verb)) &&
      !IS_AT_HAND.test(activity)
        ? habit(activity, `${adverb} ${activity}`.trim(), context)
        : [],
  ),
  rule(
    "'s (?:new |current )?(.+?)('s name)? (?:is|are) (called |named )?(.+)",
    ([role = '', owns = '', called = '', name = ''], context) => {
      const person = context.person.relation === undefined ? acquaintance(role) : undefined;
      return person === undefined
        ? []
        : names(name, owns || called ? 'announced' : 'implied', person, context.corrects);
    },
  ),
];
