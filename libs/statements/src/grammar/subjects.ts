import { fold } from '@edgeai/schemas';
import { GIVEN_NAMES } from '../words/given-names';
import type { Clause } from '../text/clauses';
import { CONDITION, DIET } from '../words/health';
import { DESCRIPTION, RELATION, singularOf } from '../words/relations';
import { FRONTED_TIME } from '../words/time';
import { ADVERB, CHANGE, THIRD_PERSON_VERB, VERB } from '../words/verbs';
import { opening, whole, within } from '../words/word-list';
import { ME, type Person, personOf } from './person';
import { nameOf } from './proper-names';

/** One way to divide a clause. The predicate of "my name is Sam" is "'s name is Sam". */
export interface Division {
  person: Person;
  predicate: string;
  /** Where the subject was said, if not in this clause. */
  from?: number;
  /** It makes sense only with the clause before, which its quote must then include. */
  continues?: boolean;
  /** The subject's name, given in passing. A doubtful one counts only if the predicate makes sense. */
  naming?: 'sure' | 'doubtful';
}

/** Someone spoken of earlier in the message. */
export interface Mention {
  person: Person;
  start: number;
}

export interface Antecedents {
  /** The subject of the clause before, in the same sentence. */
  subject?: Mention;
  /** Whoever the clause before ended on, and so whom "who" would mean. */
  last?: Mention;
  /** Whom "she" would mean. */
  focus?: Mention;
}

const MODIFIER = `(?:(?:${ADVERB}|usually|always|never|often|no longer) )*`;
const BEGINS_PREDICATE = opening(`${MODIFIER}${VERB}`);
const OF_ANOTHER = opening(`${MODIFIER}(?:${THIRD_PERSON_VERB}|was|cannot)`);
const RELATIVE = whole(`(?:my|our) ((?:${DESCRIPTION} ){0,3}?)(${RELATION})('s)?(?:(,? )(.+))?`);
const SHARED = opening(
  `${MODIFIER}(?:live|are (?:living|based|both|all|married|engaged|divorced|saving|not together|no longer together|vegan|vegetarian)|have(?! to )|own|drive|do not (?:live|have|eat)|no longer|${CHANGE}|had a baby|had to put)`,
);
const WITHOUT_SUBJECT: [RegExp, string][] = [
  [
    whole(
      `((?:just |recently |finally )?(?:moved (?:back )?to|turned \\d+|got (?:married|engaged|a new job)|started (?:a new job|working)|quit (?:my|smoking)|sold my|switched to|adopted an?|grew up in|broke up|no longer|live in|work (?:at|as|in)|cannot stand|have (?:two|three|\\d) ).*)`,
    ),
    '$1',
  ],
  [
    whole(
      '((?:severely )?allergic to .+|based in .+|living in .+|originally from .+|training for .+|not a (?:big |huge )?fan of .+|lactose intolerant.*|married with .+|\\d\\d years old.*)',
    ),
    'am $1',
  ],
  [whole('(born (?:and raised )?(?:in|on) .+)'), 'was $1'],
  [whole('((?:big|huge|massive) fan of .+)'), 'am a $1'],
  [
    whole('(?:you can |please |just |(?:everyone|people|(?:my )?friends|most people|they) )?calls? me (.+)'),
    'go by $1',
  ],
  [whole('(?:one of|another of) my (?:\\w+ )?goals is (.+)'), "'s goal is $1"],
  [whole("(?:the )?name(?:'s|s| is) (.+)"), "'s name is $1"],
  [whole('((?:favou?rite|fave?) .+ is .+|home is .+)'), "'s $1"],
];
const FRONTED = whole(`(${FRONTED_TIME}),? I (.+)`);
const OWN_CONDITION = within(`${DIET}|${CONDITION}|allergic|intolerant`);

function possessed(rest: string): string {
  if (/ (?:is|are|include|falls|has to be) /i.test(rest)) return `'s ${rest}`;
  return `'s ${rest.replace(/(?:'s|(?<=name|birthday)s) /i, ' is ')}`;
}

function ofRelative(text: string): Division[] {
  const [, description = '', word = '', owns, gap, rest = ''] = RELATIVE.exec(text) ?? [];
  const person = personOf(description, word);
  if (person === undefined) return [];
  const one = personOf(description, singularOf(word)) ?? person;
  // Without its apostrophe "my sisters name is" looks like a plural.
  if (
    owns !== undefined ||
    (one.key !== person.key &&
      !BEGINS_PREDICATE.test(rest) &&
      !/^names\b/i.test(rest) &&
      !/ and /i.test(rest.split(/ (?:is|are|live) /)[0] ?? ''))
  )
    return [
      { person: one, predicate: possessed(rest) },
      { person: one, predicate: `am ${rest}` },
    ];
  if (rest === '' || BEGINS_PREDICATE.test(rest)) return [{ person, predicate: rest }];
  if (gap === ', ' && /^an? /i.test(rest)) return [{ person, predicate: `is ${rest}` }];
  if (/^names are /i.test(rest)) return [{ person, predicate: `'s ${rest}` }];
  const words = rest.split(' ');
  return [1, 2, 3].flatMap((count): Division[] => {
    const [, said = '', owning] = /^(.*?)('s)?,?$/.exec(words.slice(0, count).join(' ')) ?? [];
    const predicate = words.slice(count).join(' ');
    const sure = nameOf(said, 'implied');
    const name =
      sure ?? (count === 1 && !/(?:er|ing|food|bed|park)$/i.test(said) ? nameOf(said, 'announced') : undefined);
    const someone = name === undefined ? undefined : personOf(description, word, name);
    if (someone?.name === undefined || count > words.length) return [];
    const naming = sure === undefined ? 'doubtful' : 'sure';
    if (owning !== undefined)
      return [
        { person: someone, predicate: possessed(predicate), naming },
        { person: someone, predicate: `am ${predicate}`, naming },
      ];
    return predicate === '' || BEGINS_PREDICATE.test(predicate) || /^\w+ed\b/.test(predicate)
      ? [{ person: someone, predicate, naming }]
      : [];
  });
}

function ofPronoun(text: string, { focus }: Antecedents): Division[] {
  const [, pronoun = '', rest = ''] = /^(she|he|they|her|his|their|it) (.+)$/i.exec(text) ?? [];
  const relation = focus?.person.relation;
  if (focus === undefined || relation === undefined || pronoun === '') return [];
  const said = /^(?:she|her)$/i.test(pronoun)
    ? 'she'
    : /^(?:he|his)$/i.test(pronoun)
      ? 'he'
      : /^it$/i.test(pronoun)
        ? 'it'
        : 'they';
  const agrees =
    said === 'they'
      ? relation.plural || (relation.kind === 'partner' && /^are an? /i.test(rest))
      : said === 'it'
        ? relation.pet && /^is (?:called|named|a)\b/i.test(rest)
        : !relation.plural && (relation.pronoun ?? said) === said;
  return agrees
    ? [
        {
          person: focus.person,
          from: focus.start,
          predicate: /^(?:her|his|their)$/i.test(pronoun) ? possessed(rest) : rest,
        },
      ]
    : [];
}

/** The ways in which a clause may be about the user or one of theirs, the likeliest first. */
export function divisionsOf({ text, link }: Clause, antecedents: Antecedents, speaksOfSelf: boolean): Division[] {
  const mine = (predicate: string): Division[] => [{ person: ME, predicate }];
  const { subject } = antecedents;
  if (text.startsWith('I ')) return mine(text.slice(2));
  if (/^we /i.test(text)) return SHARED.test(text.slice(3)) ? mine(text.slice(3)) : [];
  if (/^(?:my|our) /i.test(text)) {
    const relative = ofRelative(text);
    return relative.length > 0 ? relative : mine(possessed(text.replace(/^\w+ /, '')));
  }
  if (/^the (?:dog|cat|puppy|kitten|baby)(?:'?s name is| is (?:called|named)) /i.test(text))
    return ofRelative(text.replace(/^the/i, 'my'));
  const [, when, action = ''] = FRONTED.exec(text) ?? [];
  if (when !== undefined)
    return mine(action.replace(/(?=, )|$/, () => ` ${when.charAt(0).toLowerCase()}${when.slice(1)}`));
  if (BEGINS_PREDICATE.test(text)) {
    const meant = /^(?:who|that)$/.test(link) ? antecedents.last : subject;
    const agrees =
      meant?.person.relation?.plural === false
        ? OF_ANOTHER.test(text) || opening(MODIFIER + CHANGE).test(text)
        : link === 'who' || !OF_ANOTHER.test(text) || /^(?:was|cannot)/i.test(text);
    if (meant !== undefined && agrees && link !== 'which')
      return [{ person: meant.person, from: meant.start, predicate: text }];
  }
  const [, value, owned = ''] =
    /^(.+?) (?:is|are) (?:now |still |actually |definitely )?((?:my|our) .+?|home|where I live)(?: now| these days| btw)?$/i.exec(
      text,
    ) ?? [];
  if (
    value !== undefined &&
    !/^(?:what|who|where|when|how|which|it|this|that|here|there|she|he|they|you)\b/i.test(value)
  ) {
    const phrase = /^(?:my|our) /i.test(owned) ? owned : 'my home';
    return divisionsOf({ text: `${phrase} is ${value}`, link, corrects: false, start: 0, end: 0 }, {}, false);
  }
  const role = /^(?:as|being) (?:someone (?:who is )?)?(.+?)(?:,.*)?$/i.exec(text)?.[1];
  // "As a doctor, what would you do?" gives the role to the assistant.
  if (role !== undefined)
    return speaksOfSelf || OWN_CONDITION.test(role)
      ? [...mine(`am ${role}`), ...mine(role.replace(/^(?:with|who has) /i, 'have ').replace(/^who /i, ''))]
      : [];
  const here = /^(.+?) here(?:, (.+))?$/i.exec(text)?.[1];
  if (here !== undefined && link === '')
    return [
      ...mine(`am a ${here}`),
      ...(/^[a-z]/.test(here) ||
      !/^(?:new|come|look|click|stop|start|right|same|over|nothing|\w+y|cold|hot|warm|winter|summer|\w+ing)\b/i.test(
        here,
      )
        ? mine(`am ${here}`)
        : []),
    ];
  const caller = /^this is (\w+)(?: here| speaking|, by the way| btw)?$/i.exec(text)?.[1];
  if (caller !== undefined) return link === '' && GIVEN_NAMES.has(fold(caller)) ? mine(`am ${caller}`) : [];
  const bare = WITHOUT_SUBJECT.find(([pattern]) => pattern.test(text));
  if (bare !== undefined && (subject?.person ?? ME) === ME && !/^(?:who|that|which)$/.test(link))
    return mine(text.replace(...bare));
  if (
    subject !== undefined &&
    /^(?:but|and|;|,)$/.test(link) &&
    /^(?:\w+ )?(?:from|based|living|allergic|originally|married|a|an)\b/i.test(text)
  )
    return [{ person: subject.person, from: subject.start, predicate: `am ${text}` }];
  return ofPronoun(text, antecedents);
}
