import { DESCRIPTION, RELATION, singularOf } from '../words/relations';
import { whole } from '../words/word-list';
import { BEGINS_PREDICATE, type Division, possessed } from './division';
import { personOf } from './person';
import { nameOf } from './proper-names';

const RELATIVE = whole(`(?:my|our) ((?:${DESCRIPTION} ){0,3}?)(${RELATION})('s)?(?:(,? )(.+))?`);

/** Divides a clause that begins with "my sister" or "our dog Rex". */
export function ofRelative(text: string): Division[] {
  if (/^my mother tongue\b/i.test(text)) return [];
  const [, description = '', word = '', owns, gap, rest = ''] = RELATIVE.exec(text) ?? [];
  const person = personOf(description, word);
  if (person === undefined) return [];
  const one = personOf(description, singularOf(word)) ?? person;
  // Without its apostrophe "my sisters name is" looks like a plural.
  if (
    owns !== undefined ||
    (one.key !== person.key &&
      rest !== '' &&
      !BEGINS_PREDICATE.test(rest) &&
      !/^names\b/i.test(rest) &&
      !/ and /i.test(rest.split(/ (?:is|are|live) /)[0] ?? ''))
  )
    return [
      { person: one, predicate: possessed(rest) },
      { person: one, predicate: `am ${rest}` },
      { person: one, predicate: `have ${rest}` },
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
    return predicate === '' || BEGINS_PREDICATE.test(predicate) || /^(?:\w+ed\b|[a-z]+s )/.test(predicate)
      ? [{ person: someone, predicate, naming }]
      : [];
  });
}
