import { goalEndings } from '../rules/goals';
import { habitSlot } from '../rules/habits';
import { tasteSlot } from '../rules/tastes';
import { OCCUPATION_OF_FIELD } from '../words/occupations';
import { baseOfGerund } from '../words/verbs';
import { applyRules, type Setting } from './apply-rules';
import { standsAlone, thingOf, valueOf } from './phrases';
import { type Ending, isClaim } from './rule';

const PURSUIT =
  /^(?:(?:train|training|trying|try|want|planning|plan) (?:for|to)|(?:my|the) (?:goal|plan|idea|dream) (?:of|to)) /i;

/** The opposite of what the predicate would claim. Only what is said to be over ends a whole slot. */
export function denied(predicate: string, setting: Setting, over: boolean): Ending[] {
  return applyRules(predicate, { ...setting, changed: false })
    .filter(isClaim)
    .flatMap(({ attribute, value, owner, loose }) => {
      if (attribute === 'count')
        return over || value === 'some'
          ? [
              { ends: 'count', owner },
              { ends: 'name', owner },
            ]
          : [];
      return { ends: attribute, owner, value: over && loose === true ? undefined : value };
    });
}

/** All that giving something up may end. The words alone do not tell a habit from a goal, a diet or a job. */
export function givenUp(activity: string, setting: Setting): Ending[] {
  // After a comma comes an afterthought, and the caller tries again without it.
  if (!standsAlone(activity, 8) || activity.includes(',')) return [];
  const plain = activity.replace(/^\w+ing\b/i, (gerund) => baseOfGerund(gerund) ?? gerund);
  const job = OCCUPATION_OF_FIELD.get(valueOf(activity));
  const named = /^(?:the )?\w+(?<!ing)(?: diet)?$/.test(activity);
  return [
    ...denied(plain, setting, true),
    { ends: habitSlot(plain.replace(/ membership$/i, '')) },
    ...goalEndings(plain.replace(PURSUIT, '')),
    ...(job === undefined
      ? []
      : [
          { ends: 'job', value: job },
          { ends: 'field', value: valueOf(activity) },
        ]),
    ...(named
      ? [
          ...goalEndings(`learn ${activity}`),
          ...denied(`am on ${activity}`, setting, false),
          { ends: 'studies', value: valueOf(activity) },
        ]
      : []),
  ];
}

/** What is over for one who has switched from a thing to another. */
export function switchedFrom(thing: string, setting: Setting): Ending[] {
  if (!standsAlone(thing, 4)) return [];
  return [
    ...givenUp(thing, setting),
    { ends: tasteSlot(thing), value: 'like' },
    { ends: 'preference/drink', value: thingOf(thing) },
    ...['home', 'employer', 'job'].map((ends) => ({ ends, value: valueOf(thing) })),
  ];
}
