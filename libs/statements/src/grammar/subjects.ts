import { fold } from '@edgeai/schemas';
import { GIVEN_NAMES } from '../words/given-names';
import type { Clause } from '../text/clauses';
import { CONDITION, DIET } from '../words/health';
import { FRONTED_TIME } from '../words/time';
import { CHANGE, THIRD_PERSON_VERB } from '../words/verbs';
import { opening, whole, within } from '../words/word-list';
import { type Antecedents, BEGINS_PREDICATE, type Division, MODIFIER, possessed } from './division';
import { ofPronoun } from './of-pronoun';
import { ofRelative } from './of-relative';
import { ME } from './person';
import { isKnownPlace } from './proper-names';
import { subjectlessPredicate } from './subjectless-predicate';

const OF_ANOTHER = opening(`${MODIFIER}(?:${THIRD_PERSON_VERB}|was|cannot)`);
const CHANGES = opening(MODIFIER + CHANGE);
const SHARED = opening(
  `${MODIFIER}(?:live|keep|rent|hope|plan|want to|are (?:trying|aiming|living|planning|hoping|based|both|all|married|engaged|divorced|saving|not together|no longer together|vegan|vegetarian)|have(?! to )|own|drive|do not (?:live|have|eat)|no longer|${CHANGE}|had a baby|had to|ended up|are expecting|called (?:it|off)|rehomed|tied the knot|eloped|are (?:separated|getting))`,
);
const FRONTED = whole(`(${FRONTED_TIME}),? I (.+)`);
const OWN_CONDITION = within(`${DIET}|${CONDITION}|allergic|intolerant`);

/** The ways in which a clause may be about the user or one of theirs, the likeliest first. */
export function divisionsOf(
  { text, link }: Pick<Clause, 'text' | 'link'>,
  antecedents: Antecedents,
  speaksOfSelf: boolean,
): Division[] {
  const mine = (predicate: string): Division[] => [{ person: ME, predicate }];
  const guessed = (predicate: string): Division[] => [{ person: ME, predicate, elliptical: true }];
  const { subject } = antecedents;
  if (text.startsWith('I ')) return mine(text.slice(2));
  if (/^we /i.test(text)) return SHARED.test(text.slice(3)) ? mine(text.slice(3)) : [];
  if (/^(?:my|our) /i.test(text)) {
    const relative = ofRelative(text);
    return relative.length > 0 ? relative : mine(possessed(text.replace(/^\w+ /, '')));
  }
  if (/^the (?:dog|cat|puppy|kitten|baby)(?:'?s name is| is (?:called|named)) /i.test(text))
    return ofRelative(text.replace(/^the/i, 'my'));
  const [, when, action = ''] = (text.includes(' I ') ? FRONTED.exec(text) : null) ?? [];
  if (when !== undefined)
    return mine(action.replace(/(?=, )|$/, () => ` ${when.charAt(0).toLowerCase()}${when.slice(1)}`));
  if (BEGINS_PREDICATE.test(text)) {
    const meant = /^(?:who|that)$/.test(link) ? antecedents.last : subject;
    const agrees =
      meant?.person.relation?.plural === false
        ? OF_ANOTHER.test(text) || CHANGES.test(text)
        : link === 'who' || !OF_ANOTHER.test(text) || /^(?:was|cannot)/i.test(text);
    if (meant !== undefined && agrees && link !== 'which')
      return [{ person: meant.person, from: meant.start, predicate: text, elliptical: /^(?:so|,)$/.test(link) }];
  }
  const [, value, owned = ''] =
    /^(.+?)(?: is| are|'s(?= (?:now )?(?:my|our) )) (?:now |still |actually |definitely )?((?:my|our) .+?|home|where I live)(?: now| these days| as of \w+| btw| for me| from (?:now|here) on)?(?:, not .+)?$/i.exec(
      text,
    ) ?? [];
  if (
    value !== undefined &&
    !/^(?:what|who|where|when|how|which|it|this|that|here|there|she|he|they|you)\b/i.test(value)
  ) {
    const phrase = /^(?:my|our) /i.test(owned) ? owned : 'my home';
    // Unless it is a list, what comes before a comma only leads in: "forget Lost, Fargo is my favourite show".
    const last = value.slice(value.lastIndexOf(',') + 1).trim();
    const named = / and /i.test(value) || phrase === 'my home' || isKnownPlace(last) ? value : last;
    return divisionsOf({ text: `${phrase} is ${named}`, link }, {}, false);
  }
  const role = /^(?:as|being) (?:someone (?:who is )?)?(.+?)(?:,.*)?$/i.exec(text)?.[1];
  // "As a doctor, what would you do?" gives the role to the assistant.
  if (role !== undefined)
    return speaksOfSelf || OWN_CONDITION.test(role)
      ? [...guessed(`am ${role}`), ...mine(role.replace(/^(?:with|who has) /i, 'have ').replace(/^who /i, ''))]
      : [];
  const here = /^(.+?) here(?:, (.+))?$/i.exec(text)?.[1];
  if (here !== undefined && link === '')
    return [
      ...guessed(`am a ${here}`),
      ...(/^[a-z]/.test(here) ||
      !/^(?:new|come|look|click|stop|start|right|same|over|nothing|\w+y|cold|hot|warm|winter|summer|\w+ing)\b/i.test(
        here,
      )
        ? mine(`am ${here}`)
        : []),
    ];
  const caller = /^(?:this is|myself) (\w+)(?: here| speaking|, by the way| btw)?$/i.exec(text)?.[1];
  if (caller !== undefined)
    return link === '' && (GIVEN_NAMES.has(fold(caller)) || /^myself/i.test(text)) ? mine(`am ${caller}`) : [];
  const bare = subjectlessPredicate(text);
  if (bare !== undefined && (subject?.person ?? ME) === ME && !/^(?:who|that|which)$/.test(link)) return mine(bare);
  if (
    subject !== undefined &&
    /^(?:but|and|;|,)$/.test(link) &&
    /^(?:\w+ )?(?:from|based|living|allergic|originally|married|a|an)\b/i.test(text)
  )
    return [{ person: subject.person, from: subject.start, predicate: `am ${text}`, elliptical: true }];
  return ofPronoun(text, antecedents);
}
