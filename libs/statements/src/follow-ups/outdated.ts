import type { Statement } from '../statement';
import { PAST_TIME } from '../words/time';
import { whole } from '../words/word-list';
import { attributeOf, ownerOf } from './fact-anatomy';
import type { Part } from './parts';
import type { Revision } from './revisions';

const SUBJECT = '(?:(?:I|we|s?he|my \\w+) )?(?:(?:have|has|just|finally|recently|since|actually) )*';
const NEW = '(?:got|have|bought|started|found|landed) (?:myself )?a (?:brand )?(?:new|different)';

/** Each attribute that holds one value, and the words that say that it changed without saying to what. */
const CHANGES: [attribute: RegExp, change: RegExp][] = (
  [
    [
      'home|address',
      '(?<=. )(?:moved|relocated|emigrated)(?: (?:away|abroad|overseas))?|moved (?:cities|towns?|countries)',
    ],
    ['address|dwelling', 'moved (?:house|home|flats?|apartments?)'],
    ['employer', `(?:changed|switched|moved) (?:jobs?|employers?|compan(?:y|ies)|careers?)|${NEW} (?:job|employer)`],
    ['job|field', '(?:changed|switched) (?:my )?(?:careers?|professions?)|(?:had|made) a career change|retrained'],
    ['car', `(?:changed|replaced|swapped|upgraded) (?:my |the |our )?cars?|${NEW} car`],
    ['phone', `(?:changed|replaced|swapped|switched|upgraded) (?:my )?phones?|${NEW} phone`],
    ['phone number', `changed my (?:phone )?number|${NEW} (?:phone )?number`],
    ['studies', '(?:changed|switched) (?:my )?(?:majors?|courses?|degrees?)'],
  ] as const
).map(([attribute, change]) => [whole(attribute), whole(`${SUBJECT}(?:${change})(?: (?:${PAST_TIME}|now|again))?`)]);

/** A value that is known to be out of date is worse than none, even when the new one cannot be read. */
export function outdated(parts: Part[], facts: Statement[]): Revision[] {
  return facts.flatMap((old) => {
    const change = CHANGES.filter(([attribute]) => attribute.test(attributeOf(old)));
    const part = parts.find(({ text, owner }) => owner === ownerOf(old) && change.some(([, said]) => said.test(text)));
    return part === undefined ? [] : [{ old, quote: part.quote }];
  });
}
