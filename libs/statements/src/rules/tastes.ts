import { fold } from '@edgeai/schemas';
import { activityOf, eachItem, hasCapital, itemsOf, standsAlone, thingOf, valueOf } from '../grammar/phrases';
import { type Claim, type Context, type Finding, type Rule, rule, sole } from '../grammar/rule';
import { GIVEN_NAMES } from '../words/given-names';
import { RELATION } from '../words/relations';
import { ALTERNATIVES, CONVERSATIONAL, GENERIC_WITH_THE, NUISANCE, PREFERRED_KIND } from '../words/tastes';
import { opening, whole, within } from '../words/word-list';

const REMARK = whole(
  `(?:the |an? )?${CONVERSATIONAL}(?: \\w{1,2})?|(?=(?:to|all|some|any|none|most|number|option) )${CONVERSATIONAL} .+`,
);
const IRONIC = within(NUISANCE);
const GENERIC = whole(`the ${GENERIC_WITH_THE}`);
const PARTICULAR = opening(
  `my|our|an?(?! good| nice| cold| long| hot| strong)|about|in|on|at|for|with|by|of|as|like|just|only|even|really|myself|everyone`,
);
const ONE_RELATIVE = whole(`${RELATION}(?<!s)`);
const PREFERRED = whole(`(?:the |an? )?(.+?)(?: (${PREFERRED_KIND}))?`);
const PASTIME_TAIL = / (?:in my (?:free|spare) time|for fun|the most|most|best|of (?:all|any) kinds?)$/i;

function isThing(item: string, explicit: boolean): boolean {
  if (!standsAlone(item, 7)) return false;
  if (explicit) return true;
  if (/^the /i.test(item) && !GENERIC.test(item) && !hasCapital(item.slice(4))) return false;
  return !REMARK.test(item) && !PARTICULAR.test(item);
}

export function tasteSlot(thing: string): string {
  return `taste/${activityOf(thingOf(thing.replace(/ (?:music|food|cuisine)$/i, '')))}`;
}

function tastes(
  verb: string,
  list: string,
  value: 'like' | 'dislike',
  { explicit, person }: Context,
  after = '',
): Finding[] {
  const bare = list.replace(PASTIME_TAIL, '').replace(/^both /i, '');
  const infinitive = /^to /i.test(bare);
  return eachItem(bare, (text) => {
    const item = text.replace(/^especially /i, '');
    if (!isThing(item, explicit) || (value === 'like' && !explicit && IRONIC.test(item))) return undefined;
    if (person.relation !== undefined && ONE_RELATIVE.test(item) && !/fish|chicken|duck/i.test(item)) return undefined;
    const said = infinitive && !/^to /i.test(item) ? `to ${item}` : item;
    return { ...sole(tasteSlot(item), value, `${verb} ${said}${after}`, 'preference'), confidence: 0.9 };
  });
}

function preference(thing: string, other: string, says: string): Claim {
  const [, word = '', kind = ''] = PREFERRED.exec(fold(thing)) ?? [];
  const row = ALTERNATIVES.get(word.replace(/(?:,| and) .+/, ''));
  if (row !== undefined)
    return sole(`preference/${row === 'time' && kind ? thingOf(kind) : row}`, thingOf(word), says, 'preference');
  if (kind !== '') return sole(`preference/${thingOf(kind)}`, thingOf(word), says, 'preference');
  if (other === '') return sole(tasteSlot(thing), 'like', says, 'preference');
  return sole(`preference/${[thingOf(thing), thingOf(other)].sort().join(' or ')}`, thingOf(thing), says, 'preference');
}

export function favouriteSlot(kind: string): string {
  const plain = thingOf(kind.replace(/^(?:kind|type|sort|genre) of /i, ''));
  return `favourite/${plain
    .replace(/\bcolor\b/, 'colour')
    .replace(/\bmovy\b/, 'film')
    .replace(/\bflavor\b/, 'flavour')
    .replace(/^(?:tv )?(?:show|sery)$/, 'show')
    .replace(/^(?:dish|meal)$/, 'food')}`;
}

const DEGREE = '(?:(?:big|huge|massive|great|real|lifelong|die-?hard|total|keen|avid|major|bit of a) )*';

const ONLY_DEGREE = whole(DEGREE);

export const tasteRules: Rule[] = [
  rule(
    "'s (?:(?:new|all[ -]time|absolute|current) )*(least )?(?:favou?rite|fave?) (.+?)(?: of all time| ever| in the world)? (is|are|has to be|would be) (?:now |still |actually |definitely |probably )?(.+)",
    ([least = '', kind = '', verb = '', thing = '']) => {
      const passing =
        /^(?:changed|different|closed|gone|broken|out|on|in|at|playing|coming|missing|sold|dirty|dead|over|back(?! to )|closing|retiring|losing|being|getting|going)\b(?! [A-Z])/.test(
          thing,
        );
      if (
        passing ||
        !standsAlone(kind, 4) ||
        /^(?:part|bit|one|option)\b/i.test(kind) ||
        !standsAlone(thing, 8) ||
        (thing.includes(',') && itemsOf(thing).length < 3)
      )
        return [];
      const says = `'s ${least}favourite ${kind} ${verb === 'are' ? 'are' : 'is'} ${thing}`;
      return [sole(favouriteSlot(least + kind), valueOf(thing), says, 'preference')];
    },
  ),
  rule("'s (?:favou?rite|fave?) is (.+)", ([thing = ''], context) => tastes('love', thing, 'like', context)),
  rule(
    '(?:like|take|drink|prefer|have) my (coffee|tea|steak|eggs|toast|answers|whisky) (.+)',
    ([thing = '', how = '']) =>
      standsAlone(how.replace(/\bone\b/i, '1'), 7) && !/^(?:at|every|in the|before|after|ready|here)\b/i.test(how)
        ? [sole(`preference/${thingOf(thing)}`, valueOf(how), `like my ${thing} ${how}`, 'preference')]
        : [],
  ),
  rule(
    '(?:always |usually )?prefer (.+?)(?: (over|to|rather than|instead of) (.+))?|(?:like|love) (.+) (more than|better than) (.+)',
    (groups, { explicit }) => {
      const [thing = '', link = '', other = ''] = groups[0] ? groups : groups.slice(3);
      // "I prefer Thomas" chooses among names.
      if (other === '' && GIVEN_NAMES.has(fold(thing))) return [];
      if (
        !isThing(thing.replace(/^an? (?=\w+ seat)/i, ''), explicit) ||
        (other !== '' && !standsAlone(other, 5)) ||
        (/,/.test(thing + other) && !/^\w+, \w+ \w+$/.test(thing))
      )
        return [];
      return [
        preference(
          thing,
          other,
          `prefer ${thing}${other && ` ${link.replace(/^(?:more|better) than$/i, 'to')} ${other}`}`,
        ),
      ];
    },
  ),
  rule(
    '(love|like|enjoy|adore|listen to|am (?:a sucker for|into|obsessed with|passionate about|fond of|keen on|crazy about|mad about|interested in(?! (?:\\w+ing|an?|the) ))|cannot get enough of) (.+)',
    ([verb = '', list = ''], context) => tastes(verb.toLowerCase(), list, 'like', context),
  ),
  rule(
    'have always (loved|liked|enjoyed|hated) (.+)|(?:have )?(?:started|grown|come|begun) to (?:really |actually |quite )?(like|love|enjoy|hate|dislike) (.+)',
    (groups, context) => {
      const [verb = '', list = ''] = groups.filter(Boolean);
      return context.read(`${verb.replace(/(?<=enjoy)ed$|d$/i, '')} ${list}`);
    },
  ),
  rule(
    '(hate|dislike|detest|despise|loathe|cannot (?:stand|bear|stomach|abide)|do not (?:like|enjoy|care for)|am not (?:a (?:big |huge )?fan of|into|keen on|fond of|big on)|am (?:afraid|scared|terrified) of(?= (?:heights|spiders|flying|snakes|dogs|needles|the dark|clowns|water|bees|thunder|storms|fireworks)\\b)) (.+)',
    ([verb = '', list = ''], context) => tastes(verb.toLowerCase(), list, 'dislike', context),
  ),
  rule('would rather (?:have|drink|eat) (\\w+) than (\\w+)', ([thing = '', other = ''], context) =>
    context.read(`prefer ${thing} to ${other}`),
  ),
  rule('have never liked (.+)', ([list = ''], context) => tastes('do not like', list, 'dislike', context)),
  rule('have gone off (.+)', ([list = ''], context) => tastes('have gone off', list, 'dislike', context)),
  rule(`am an? ${DEGREE}(?:fan|lover) of (.+)`, ([list = ''], context) => tastes('am a fan of', list, 'like', context)),
  rule(
    `am an? ${DEGREE}(.+) (?:fan|lover|nerd|buff|enthusiast|geek|addict(?<=(?:coffee|tea|chocolate) addict)|supporter)`,
    ([thing = ''], context) => (ONLY_DEGREE.test(`${thing} `) ? [] : tastes('am a fan of', thing, 'like', context)),
  ),
  rule('(?:support|root for) (.+)', ([team = '']) =>
    standsAlone(team, 3) &&
    (hasCapital(team) || /\b(?:united|city|arsenal|liverpool|chelsea|spurs|everton|celtic|barcelona|fc)\b/i.test(team))
      ? [sole('favourite/team', valueOf(team), `support ${team}`, 'preference')]
      : [],
  ),
  rule(
    "'s (?:main |biggest |new )?(?:hobby is|hobbies (?:are|include)|passion is|interests (?:are|include)) (.+)",
    ([list = ''], context) => tastes('enjoy', list, 'like', context),
  ),
  rule(
    'am (?:more of )?(an? (morning person|early bird|early riser|night owl|night person|evening person))',
    ([said = '', kind = '']) => [
      sole('rhythm', /morning|early/i.test(kind) ? 'early' : 'late', `am ${said}`, 'preference'),
    ],
  ),
  rule('am (?:more of )?an? ((?:window|aisle) seat) person', ([seat = ''], context) =>
    context.read(`prefer the ${seat}`),
  ),
  rule('am (?:more of )?an? (cat|dog|tea|coffee|beach) (person|drinker)', ([thing = '', noun = ''], { changed }) => [
    sole(tasteSlot(thing), 'like', `am a ${thing} ${noun}`, 'preference'),
    ...(changed && /tea|coffee/i.test(thing) ? [{ ends: 'preference/drink' }] : []),
  ]),
];
