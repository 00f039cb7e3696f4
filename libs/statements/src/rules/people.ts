import { fold } from '@edgeai/schemas';
import { type Person, personOf } from '../grammar/person';
import { nameOf } from '../grammar/proper-names';
import { type Context, type Ending, type Finding, type Rule, rule, sole } from '../grammar/rule';
import { BREED, DESCRIPTION, PARTNERS, RELATION } from '../words/relations';
import { NUMBER, numberOf } from '../words/time';
import { whole } from '../words/word-list';
import { nameClaim, names } from './identity';

const COUNTED = `(?:an?|${NUMBER}|another) (?:${DESCRIPTION} ){0,3}${RELATION}`;
const MEMBER = whole(
  `(?:(an?|${NUMBER}|another) )?((?:${DESCRIPTION} ){0,3})(${RELATION})(?: (?:puppy|mix|cat|dog|boy|girl))?(?:(,? (?:called|named) |, | )(.+))?`,
);
const NEXT_MEMBER = new RegExp(`(?:,| and|, and) (?=${COUNTED}\\b)`, 'i');
const IS_NUMBER = whole(NUMBER);
const IS_BREED = whole(`${BREED}s?`);
const AGES = whole(`(?:aged |ages )?${NUMBER}(?:(?:,| and|, and) ${NUMBER})*(?: years old)?`);
/** Having one of these says nothing, or is no relation at all: "I have a doctor", "I got a chicken". */
const UNREMARKABLE =
  /^(?:friend|colleague|boss|neighbour|doctor|dentist|vet|teacher|mother|father|coach|cleaner|mechanic)$/;
const DETAILS = ['name', 'count', 'home', 'job', 'employer', 'age', 'birthday', 'breed'];

function member(text: string, acquired: boolean): Finding[] {
  const [, amount = '', description = '', word = '', link = '', rest = ''] = MEMBER.exec(text) ?? [];
  const person = personOf(description, word);
  const relation = person?.relation;
  if (person === undefined || relation === undefined || (amount === '' && !relation.plural)) return [];
  const called = rest === '' ? [] : names(rest, /called|named/i.test(link) ? 'announced' : 'implied', person);
  const aged = AGES.test(rest);
  if (rest !== '' && called.length === 0 && !aged) return [];
  const years = /(\w+)[ -]year[ -]old/i.exec(description)?.[1] ?? '';
  const [first] = called;
  if (first !== undefined && !relation.plural) {
    const age = IS_NUMBER.test(years) ? numberOf(years) : undefined;
    return age === undefined
      ? called
      : [first, { ...sole('age', String(age), `am ${age} years old`), about: first.introduces }];
  }
  const edible = /^(?:fish|chicken|duck|lab)$/i.test(word) || (acquired && /chicken|duck/i.test(word));
  if (UNREMARKABLE.test(relation.kind) || (edible && description === '')) return [];
  const exact = amount !== '' && !/^an/i.test(`${amount}n`) && description.trim() === '' && !acquired;
  const breed = IS_BREED.test(word) ? fold(word) : 'some';
  const said = [
    amount.replace(/^another$/i, 'a'),
    description.replace(/^new /i, '') + word,
    aged ? `aged ${rest.replace(/^age[ds] /i, '')}` : '',
  ];
  const count = sole(
    'count',
    exact ? String(numberOf(amount)) : fold(`${description.replace(/^new /i, '')}${breed}`),
    `have ${said.filter(Boolean).join(' ')}`,
    'relationship',
  );
  return [{ ...count, single: exact, owner: relation.kind, introduces: person, loose: true }, ...called];
}

function members(list: string, { person }: Context, acquired: boolean): Finding[] {
  if (person.relation !== undefined) return [];
  const parts = list.split(NEXT_MEMBER).map((part) => member(part, acquired));
  return parts[0]?.length === 0 ? [] : parts.flat();
}

/** All that was known of someone who is gone from the user's life. */
function gone(kind: string): Ending[] {
  return DETAILS.map((ends) => ({ owner: kind, ends }));
}

function lost({ relation, name, key }: Person): Ending[] {
  if (relation === undefined) return [];
  const details = gone(key).filter(({ ends }) => relation.pet || ends !== 'name');
  if (name === undefined || !relation.pet) return details;
  return [
    ...details,
    { owner: relation.kind, ends: 'name', value: fold(name) },
    { owner: relation.kind, ends: 'count' },
  ];
}

function known(word: string, text: string): Finding[] {
  const name = nameOf(text, 'implied');
  const person = personOf('', word);
  return name === undefined || person === undefined ? [] : [nameClaim(person, name)];
}

const UNMARRIED = ['partner', 'girlfriend', 'boyfriend', 'fiance'];
const MARRIED = PARTNERS.filter((kind) => !UNMARRIED.includes(kind));

const FORMER_PARTNERS: Record<string, string[]> = { single: PARTNERS, divorced: MARRIED };

function status(state: string, { person }: Context): Finding[] {
  const claim = sole('status', state, `am ${state}`, 'relationship');
  if (person.relation !== undefined) return [claim];
  return [claim, ...(FORMER_PARTNERS[state] ?? []).flatMap(gone)];
}

export const peopleRules: Rule[] = [
  rule('am expecting (a baby|twins|(?:my|our) \\w+ (?:baby|child))( in \\w+)?', ([baby = '', due = '']) => [
    sole('expecting', 'yes', `am expecting ${baby}${due}`, 'relationship'),
  ]),
  rule('report to (.+)', ([name = ''], { person }) => (person.relation ? [] : known('boss', name))),
  rule(`have an? (${NUMBER}[ -](?:year|month)[ -]old)`, ([age = ''], context) => context.read(`have a ${age} child`)),
  rule('am an? (dog|cat) (?:owner|mum|mom|dad)', ([pet = ''], context) => context.read(`have a ${pet}`)),
  rule('(?:have|own|keep) (.+?)(?: at home)?', ([list = ''], context) => members(list, context, false)),
  rule('(?:have )?(?:adopted|rescued|got|had(?= a baby)) (.+)', ([list = ''], context) => members(list, context, true)),
  rule(
    `am (?:an?|the) (?:proud |single |working )?(mother|mum|mom|father|dad|parent) (?:of|to) (.+)`,
    ([, list = ''], context) =>
      members(IS_NUMBER.test(list) ? `${list} ${numberOf(list) === 1 ? 'child' : 'children'}` : list, context, false),
  ),
  rule(
    'am (an? (?:single |new )?(?:mother|mum|mom|father|dad|parent|grand(?:mother|ma|father|pa))|an only child|a twin)',
    ([role = '']) => [{ ...sole('family role', fold(role), `am ${role}`, 'relationship'), single: false }],
  ),
  rule(
    `am (an? (?:${DESCRIPTION} ){0,2}(${BREED}|tabby|maine coon|siamese|ragdoll)(?: mix| cross)?)`,
    ([said = '', breed = ''], { person }) =>
      person.relation?.pet === true ? [sole('breed', fold(breed), `am ${said}`)] : [],
  ),
  rule('(?:am|(?:have )?got(?:ten)?) (?:newly )?(married|engaged) to (.+)', ([state = '', name = ''], context) => {
    const spouse = context.person.relation === undefined ? nameOf(name, 'implied') : undefined;
    if (spouse === undefined)
      return /^(?:an? (?!job)|my (?:wife|husband|best friend))/i.test(name) ? status(fold(state), context) : [];
    return [sole('status', fold(state), `am ${fold(state)} to ${spouse}`, 'relationship')];
  }),
  rule(
    'am (?:newly )?(married|engaged|single|divorced|separated|widowed|a widow(?:er)?|in a (?:long[ -]\\w+ )?relationship)|(?:have )?got(?:ten)? (married|engaged|divorced)|got a (divorce)',
    (groups, context) => status(fold(groups.join('')).replace(/divorce$/, 'divorced'), context),
  ),
  rule(
    '(?:am dating|started dating|am going out with) (?:(?:someone|a \\w+) (?:called|named) )?(.+)',
    ([name = ''], { person }) => (person.relation ? [] : known('partner', name)),
  ),
  rule(
    '(?:have )?(?:broke up|broken up|split up|split|separated|ended things|am not together|am no longer together|am (?:no longer|not) (?:dating|seeing) \\w+|dumped me|left me)(?: with .+)?',
    (_, { person }) => {
      if (person.relation !== undefined && !PARTNERS.includes(person.relation.kind)) return [];
      const states = ['engaged', 'in a relationship'].map((value) => ({ owner: 'me', ends: 'status', value }));
      return [...UNMARRIED.flatMap(gone), ...states];
    },
  ),
  rule(
    `(?:had to put|put|rehomed|gave away) (?:my|our|the) (${RELATION})(?: down| to sleep|(?<=(?:rehomed|away) \\w+ \\w+))`,
    ([word = '']) => {
      const pet = personOf('', word);
      return pet?.relation?.pet === true ? lost(pet) : [];
    },
  ),
  rule('(?:have )?(?:died|passed away|passed|was put (?:down|to sleep))', (_, { person }) => lost(person)),
];
