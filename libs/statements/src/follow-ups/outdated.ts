import { favouriteSlot } from '../rules/tastes';
import type { Statement } from '../statement';
import { TRAILER } from '../words/framing';
import { relationOf } from '../words/relations';
import { PAST_TIME } from '../words/time';
import { whole } from '../words/word-list';
import { attributeOf, ownerOf } from './fact-anatomy';
import { isSettled, type Part } from './parts';
import type { Revision } from './revisions';

const SUBJECT = '(?:(?:I|we|s?he|my \\w+) )?(?:(?:have|has|just|finally|recently|since|actually) )*';
const NEW = '(?:got|have|bought|started|found|landed) (?:myself )?a (?:brand )?(?:new|different)';
const TAIL = `(?: (?:${PAST_TIME}|${TRAILER})){0,2}`;

/** Each attribute that holds one value, and the words that say that it changed without saying to what. */
const CHANGES: [attribute: RegExp, change: RegExp][] = (
  [
    [
      'home|address',
      '(?<=. )(?:moved|relocated|emigrated)(?: (?:away|abroad|overseas))?|moved (?:cities|towns?|countries)|moved(?= last )',
    ],
    ['address|dwelling', 'moved (?:house|home|flats?|apartments?)'],
    ['employer', `(?:changed|switched|moved) (?:jobs?|employers?|compan(?:y|ies)|careers?)|${NEW} (?:job|employer)`],
    ['job|field', '(?:changed|switched) (?:my )?(?:careers?|professions?)|(?:had|made) a career change|retrained'],
    ['car', `(?:changed|replaced|swapped|upgraded) (?:my |the |our )?cars?|${NEW} car`],
    ['phone', `(?:changed|replaced|swapped|switched|upgraded) (?:my )?phones?|${NEW} phone`],
    ['phone number', `changed my (?:phone )?number|${NEW} (?:phone )?number`],
    ['studies', '(?:changed|switched) (?:my )?(?:majors?|courses?|degrees?)'],
  ] as const
).map(([attribute, change]) => [whole(attribute), whole(`${SUBJECT}(?:${change})${TAIL}`)]);

const RENEWS = whole(
  `${SUBJECT}(?:(?:${NEW}|(?:hired|am seeing|see) a (?:new|different)) |(?:changed|switched|fired) (?:my |our )?)(.+?)s?${TAIL}`,
);
const DETHRONES = /\b(?:been dethroned|dethroned (?:it|them)|(?:it|them) off the top spot)\b/i;

/** "I've got a new dentist" ends the name of the one dentist, and "a new favourite film" the film. */
function isRenewed(old: Statement, { text, owner }: Part, facts: Statement[]): boolean {
  const isFavourite = attributeOf(old).startsWith('favourite/');
  const isSole = isFavourite && facts.filter((one) => attributeOf(one).startsWith('favourite/')).length === 1;
  if (isSole && old === facts.at(-1) && DETHRONES.test(text) && isSettled(text)) return true;
  const said = RENEWS.exec(text)?.[1]?.toLowerCase();
  if (said === undefined || !(owner === 'me' || owner === ownerOf(old)) || old.meaning?.single !== true) return false;
  if (isFavourite)
    return /^favou?rite$/.test(said) ? isSole : attributeOf(old) === favouriteSlot(said.replace(/^favou?rite /, ''));
  return attributeOf(old) === 'name' && !/^my /i.test(text) && ownerOf(old) === (relationOf(said)?.kind ?? said);
}

/** A value that is known to be out of date is worse than none, even when the new one cannot be read. */
export function outdated(parts: Part[], facts: Statement[]): Revision[] {
  return facts.flatMap((old) => {
    const change = CHANGES.filter(([attribute]) => attribute.test(attributeOf(old)));
    const part = parts.find(
      (one) =>
        isRenewed(old, one, facts) || (one.owner === ownerOf(old) && change.some(([, said]) => said.test(one.text))),
    );
    return part === undefined ? [] : [{ old, quote: part.quote }];
  });
}
