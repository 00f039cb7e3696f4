import { fold } from '@edgeai/schemas';
import { eachItem, standsAlone, thingOf, valueOf } from '../grammar/phrases';
import { type Context, type Finding, oneOf, type Rule, rule, sole } from '../grammar/rule';
import { ALLERGEN, CONDITION, CONDITIONS, DIET, DIETS, MEDICINE, RESTRICTION } from '../words/health';
import { habitSlot } from './habits';
import { whole } from '../words/word-list';

const SEVERITY =
  '(?:(?:severely|highly|mildly|slightly|deathly|extremely|badly|a bit|a little|severe|mild|bad|serious|slight|chronic|terrible|nasty) )?';
const IS_ALLERGEN = whole(`(?:[\\w']+ ){0,2}${ALLERGEN}(?:e?s)?`);
const AILMENT = whole(
  `(?:an? )?(?:${SEVERITY}(?:type[ -](?:1|2|one|two) |(?:rheumatoid|ulcerative|social|generali[sz]ed|breast|lower|gestational|\\w+ months) )?(${CONDITION}))(?: in (?:my|one|both) \\w+)?`,
);

const DIETS_WITHOUT: [diet: string, foods: RegExp][] = [
  ['pescatarian', whole('meat|chicken|pork|beef')],
  ['vegetarian', whole('meat|chicken|pork|beef|fish')],
  ['vegan', whole('meat|chicken|pork|beef|fish|dairy|eggs')],
];

function allergies(list: string, { explicit }: Context): Finding[] {
  return eachItem(list.replace(/^both /i, ''), (text) => {
    const item = text.replace(/^to /i, '');
    if (!standsAlone(item, 3) || !(explicit || IS_ALLERGEN.test(item))) return undefined;
    return oneOf('allergy', thingOf(item), `am allergic to ${item.replace(/(?<=nut|\begg|\bcat|\bdog|\bbee)$/i, 's')}`);
  });
}

function conditions(verb: string, list: string): Finding[] {
  return eachItem(list, (item) => {
    const [, name] = AILMENT.exec(item) ?? [];
    // One migraine passes, and "a cancer" is a star sign.
    if (name === undefined || /^an? (?:\w+ )?(?:migraine|cancer)$/i.test(item)) return undefined;
    if (verb === 'am' && !/(?:ic|ac|blind|deaf|hearing|sighted|pregnant|impaired|bipolar)$/i.test(name))
      return undefined;
    return oneOf('condition', CONDITIONS.get(fold(name)) ?? fold(name), `${verb} ${item}`);
  });
}

export const healthRules: Rule[] = [
  rule(
    `(?:am ${SEVERITY}allergic to|(?:have|developed) (?:an? )?${SEVERITY}allerg(?:y|ies) to|'s allerg(?:y is|ies are)(?: to)?) (.+)`,
    ([list = ''], context) => allergies(list, context),
  ),
  rule(`(?:have|developed) (?:an? )?${SEVERITY}(.+) allerg(?:y|ies)`, ([list = ''], context) =>
    allergies(list.replace(/ allergy and an? /i, ' and '), context),
  ),
  rule('(?:outgrew|grew out of|have outgrown) my (.+) allergy', ([item = '']) => [
    { ends: 'allergy', value: thingOf(item) },
  ]),
  rule(
    `am ${SEVERITY}(?:(${ALLERGEN})[ -]intolerant|intolerant to (${ALLERGEN}s?))|have an? (${ALLERGEN}) intolerance`,
    (groups) => {
      const food = groups.join('');
      return [oneOf('intolerance', thingOf(food), `am ${food} intolerant`)];
    },
  ),
  rule(
    '(?:have|suffer from|live with|struggle with|(?:was|got|have been) diagnosed with|get(?= migraines| hay ?fever| eczema)) (.+)',
    ([list = '']) => conditions('have', list),
  ),
  rule(`am (.*${CONDITION})`, ([state = '']) => conditions('am', state)),
  rule(
    `(?:take|am on|am taking) (${MEDICINE}(?: and ${MEDICINE})?)( (?:for (?:my )?[\\w ]+|daily|every \\w+))?`,
    ([list = '', reason = '']) =>
      eachItem(list, (item) =>
        standsAlone(item, 4) ? oneOf('medication', valueOf(item), `take ${item}${reason}`) : undefined,
      ),
  ),
  rule(
    `(?:am|(?:have )?(?:went|gone|became|become|turned|switched to(?: being)?)|(?:only )?eat|follow|am on|am doing|keep|'s diet is) (?:an? |the )?(?:strict(?:ly)? |lifelong |committed )?(?:(${DIET})|(${RESTRICTION}))( diet)?`,
    ([diet = '', restriction = '', noun = '']) => {
      const said = fold(diet || restriction);
      if (said === 'mediterranean' && noun === '') return [];
      const says = /^(?:keto|paleo|low|medit)/.test(said)
        ? `follow a ${said} diet`
        : /halal|kosher/.test(said)
          ? `eat ${said}`
          : `am ${/vore|eater/.test(said) ? 'a ' : ''}${said.replace(/ans$/, 'an')}`;
      return [
        diet === ''
          ? oneOf('restriction', valueOf(said), says, 'preference')
          : sole('diet', DIETS.get(said) ?? said, says, 'preference'),
      ];
    },
  ),
  rule(
    '(?:eat|am eating|(?:have )?started eating|am back to eating|went back to eating) (?:red |some |a bit of )?(meat|fish|chicken|pork|beef|dairy|eggs|gluten|sugar)',
    ([food = ''], { changed }) => {
      if (!changed) return [];
      return [
        ...DIETS_WITHOUT.filter(([, foods]) => foods.test(food)).map(([value]) => ({ ends: 'diet', value })),
        { ends: 'avoids', value: thingOf(food) },
        { ends: 'restriction', value: `${fold(food)} free` },
      ];
    },
  ),
  rule(
    '(do not eat|never eat|cannot eat|cannot have(?= (?:dairy|gluten|nuts|sugar))|do not drink|never drink|cannot drink|avoid(?= (?:dairy|gluten|sugar|caffeine|alcohol|meat|red meat|carbs))) (.+)',
    ([verb = '', list = '']) =>
      eachItem(list, (item) =>
        standsAlone(item, 3) &&
        !/\b(?:much|enough|well|out|late|before|after|at|in|on|with|often|properly|any|the|and drive|drive)\b/i.test(
          item,
        )
          ? oneOf('avoids', thingOf(item), `${verb} ${item}`, 'preference')
          : undefined,
      ),
  ),
  rule('(?:drink|(?:have )?started drinking) (coffee|tea)', ([drink = ''], context) =>
    context.changed
      ? [
          { ends: 'avoids', value: fold(drink) },
          { ...oneOf(habitSlot(drink), 'yes', `drink ${drink}`, 'habit'), loose: true },
        ]
      : [],
  ),
  rule(
    '(?:use|wear) (a wheelchair|a (?:cane|walking stick|screen reader)|a hearing aid|hearing aids)',
    ([aid = '']) => [oneOf('aid', thingOf(aid), `use ${aid}`)],
  ),
  rule('(?:drink|am drinking|(?:have )?started drinking)(?: alcohol)?', (_, { changed }) =>
    changed ? [{ ends: 'avoids', value: 'alcohol' }] : [],
  ),
  rule('wear (glasses|contacts|contact lenses|hearing aids|a hearing aid)', ([aid = '']) => [
    oneOf('aid', valueOf(aid), `wear ${aid}`),
  ]),
  rule('do not drink|never drink', () => [oneOf('avoids', 'alcohol', 'do not drink', 'habit')]),
];
