import { fold } from '@edgeai/schemas';
import { named, type Person } from '../grammar/person';
import { capitalised, eachItem, itemsOf, valueOf } from '../grammar/phrases';
import { type Evidence, isKnownPlace, nameOf } from '../grammar/proper-names';
import { type Claim, type Context, datedRule, type Finding, oneOf, type Rule, rule, sole } from '../grammar/rule';
import { FAITH, LANGUAGE, NATIONALITY } from '../words/languages';
import { NOT_A_PLACE } from '../words/places';
import { singularOf } from '../words/relations';
import { MONTH, NUMBER, numberOf } from '../words/time';
import { whole } from '../words/word-list';

/** A name belongs to the slot of the whole kind, where it stands beside those of other sisters or dogs. */
export function nameClaim(person: Person, name: string, corrects = false): Claim {
  const { relation } = person;
  if (relation === undefined) return sole('name', fold(name), `'s name is ${name}`);
  const role = relation.plural ? singularOf(person.role) : person.role;
  return {
    ...oneOf('name', fold(name), `am called ${name}`, 'relationship'),
    single: relation.oneAtATime || (corrects && !relation.plural && !person.key.includes(':')),
    about: { ...person, label: role, relation: { ...relation, plural: false } },
    owner: relation.kind,
    introduces: named(person, name),
  };
}

export function names(text: string, evidence: Evidence, person: Person, corrects = false): Claim[] {
  if (person.relation?.plural === true)
    return eachItem(text, (item) => nameOf(item, evidence)).map((name) => nameClaim(person, name));
  const name = nameOf(text.replace(/ with (?:an?|two|one|no) \w+$/i, ''), evidence);
  return name === undefined ? [] : [nameClaim(person, name, corrects)];
}

const OLDEST = 110;

function age([number = '', unit = '']: string[], { person }: Context): Finding[] {
  const count = numberOf(number);
  if (count > OLDEST || count < (person.relation === undefined ? 10 : 1)) return [];
  if (/^mo/i.test(unit)) return person.relation ? [sole('age', `${count} months`, `am ${count} months old`)] : [];
  return [sole('age', String(count), `am ${count} ${count === 1 ? 'year' : 'years'} old`)];
}

const DAY = '(?:the )?\\d{1,2}(?:st|nd|rd|th)?';
export const DATE = `(?:${DAY} (?:of )?${MONTH}|${MONTH} ${DAY})(?:,? \\d{4})?|\\d{1,4}[/.-]\\d{1,2}(?:[/.-]\\d{1,4})?`;

const A_MONTH = new RegExp(MONTH, 'i');

function birthday([date = '']: string[]): Finding[] {
  const month = A_MONTH.exec(date)?.[0].slice(0, 3).toLowerCase();
  const day = /\b0?(\d{1,2})(?!\d)/.exec(date)?.[1];
  const value = month === undefined ? date : [day, month].filter(Boolean).join(' ');
  return [sole('birthday', value, `'s birthday is ${day === undefined ? 'in' : 'on'} ${date}`)];
}

const SPOKEN = whole(
  `(?:(?:fluent|some|basic|native|conversational|good|decent|both|a (?:little|bit)(?: bit)?(?: of)?) )?(${LANGUAGE})(?: fluently| natively| well| at home)?`,
);

const NO_LANGUAGE = whole(
  `${NOT_A_PLACE}|sarcasm|klingon|elvish|dothraki|gibberish|corporate|emoji|ruby|perl|swift|kotlin`,
);

function languages([list = '']: string[]): Finding[] {
  return eachItem(list, (item) => {
    const language = SPOKEN.exec(item)?.[1];
    if (language === undefined) return undefined;
    return oneOf(
      'language',
      fold(language),
      `speak ${item.replace(/^both /i, '').replace(language, capitalised(language))}`,
    );
  });
}

/** Too many languages are spoken to list, so a name will do unless it is that of a tool or a jargon. */
function anyLanguages([list = '']: string[]): Finding[] {
  return eachItem(list, (item) => {
    const name = /^(?:fluent |some |native )?(\p{Lu}\p{Ll}{2,})(?: fluently| natively| at home)?$/u.exec(item)?.[1];
    const isOpen = name !== undefined && !NO_LANGUAGE.test(name) && nameOf(name, 'announced') !== undefined;
    return languages([item])[0] ?? (isOpen ? oneOf('language', fold(name), `speak ${item}`) : undefined);
  });
}

export const identityRules: Rule[] = [
  rule(
    "(?:'s (?:first |full |real )?names? (?:is|are)(?: spel(?:led|t))?|am (?:called|named)|changed my name to) (.+)",
    ([name = ''], { person, corrects }) =>
      names(
        name.replace(/^(?:\p{L}-)+\p{L}$/u, (letters) => letters.replaceAll('-', '').toLowerCase()),
        'announced',
        person,
        corrects,
      ),
  ),
  rule('(?:go by|(?:prefer|like|want) (?:to be|being) called|am known as) (.+)', ([text = ''], { person }) => {
    const name = /^(?:bus|train|car|bike|foot|tram|metro|taxi|plane|feel|instinct)$/i.test(text)
      ? undefined
      : nameOf(text, 'announced');
    return name === undefined || person.relation ? [] : [sole('name', fold(name), `go by ${name}`)];
  }),
  rule("'s (?:last name|surname|family name) is(?: spel(?:led|t))? (.+)", ([text = '']) => {
    const name = nameOf(text, 'announced');
    return name === undefined ? [] : [sole('surname', fold(name), `'s last name is ${name}`)];
  }),
  rule(`(?:am|'s age is) (${NUMBER})(?:[ -]?(years?|months?|yo|y/o)(?:[ -]old| of age| young)?|[mf])?`, age),
  rule(
    'am in my ((?:(?:early|mid|late)[ -])?(?:[2-9]0s|(?:twen|thir|for|fif|six|seven|eigh)ties))',
    ([decade = '']) => [sole('age', valueOf(decade), `am in my ${decade}`)],
  ),
  datedRule(`(?:have )?turned (${NUMBER})(?: (years?) old)?`, age),
  datedRule(`am (${NUMBER})(?: (years?) old)? (?:today|as of \\w+)`, age),
  rule(
    `(?:'s (?:birthday|date of birth|dob|birth ?date) (?:is|falls)|was born|have (?:a|my) birthday)(?: on| in)? (${DATE}|${MONTH})`,
    birthday,
  ),
  rule('was born in ((?:19|20)\\d\\d)', ([year = '']) => [sole('birth year', year, `was born in ${year}`)]),
  rule('(?:speak|can speak) (.+)', anyLanguages),
  rule(
    '(?:know|am fluent in|am (?:bilingual|trilingual) in|am a (?:native|fluent)(?= \\w+ speaker)) (.+?)(?: speaker)?',
    languages,
  ),
  rule(
    `'s ((?:native|first|second) language|mother tongue|native tongue) is (${LANGUAGE})`,
    ([kind = '', language = '']) => [oneOf('language', fold(language), `'s ${kind} is ${capitalised(language)}`)],
  ),
  rule(`am (?:an? )?((?:half[ -])?${NATIONALITY}(?:[ -]${NATIONALITY})?)(?: citizen| national)?`, ([nation = '']) => [
    oneOf('nationality', valueOf(nation), `am ${capitalised(nation)}`),
  ]),
  rule('(?:have|hold) (?:dual|triple) (?:citizenship|nationality),? (.+)', ([list = ''], context) =>
    itemsOf(list).flatMap((nation) => context.read(`am a ${nation} citizen`)),
  ),
  rule(`am (?:an? )?(?:practi[cs]ing |devout )?(${FAITH})`, ([faith = '']) => [
    sole('faith', fold(faith), `am ${faith}`),
  ]),
  rule('am a member of ((?:an?|the) (?:[\\w-]+ ){0,3}(?:club|choir|band|orchestra|society|union))', ([group = '']) => [
    oneOf('membership', valueOf(group), `am a member of ${group}`),
  ]),
  rule('cannot (swim|ride a bike)', ([skill = '']) => [oneOf('inability', fold(skill), `cannot ${skill}`)]),
  rule(
    '(?:weigh|am (?:down|up) to) (?:about |around )?(\\d{2,3}(?:\\.\\d)? ?(?:kg|kilos|lbs|stone))',
    ([weight = '']) => [sole('weight', fold(weight), `weigh ${weight}`)],
  ),
  rule('am (left|right)[ -]?handed', ([hand = '']) => [sole('hand', fold(hand), `am ${fold(hand)}-handed`)]),
  rule(
    "am (\\d'\\d{1,2}|\\d ?(?:ft|foot|feet)(?: \\d{1,2})?|[12]\\d\\d ?cm|[12]\\.\\d\\d ?m)(?: tall)?",
    ([height = '']) => [sole('height', fold(height), `am ${height} tall`)],
  ),
  rule(
    '(?:wear|am|take) (?:a )?size (\\S+) (?:in )?(shoe|boot|shirt|dress|jean)(?:s|es)?',
    ([size = '', kind = '']) => [sole(`${fold(kind)} size`, fold(size), `'s ${kind} size is ${size}`)],
  ),
];

/** Last of all, since "I am X" is a name only when it is nothing else. */
export const bareName: Rule = rule('am (.+)', ([text = ''], { person, corrects }) =>
  person.name !== undefined || (isKnownPlace(text) && !/^(?:victoria|georgia|austin|sydney)$/i.test(text))
    ? []
    : names(text, 'implied', person, corrects).map((claim) => ({ ...claim, confidence: 0.9 })),
);
