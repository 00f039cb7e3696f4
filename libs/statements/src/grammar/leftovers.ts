import type { Category } from '../statement';
import { NOT_A_JOB } from '../words/occupations';
import { NUISANCE } from '../words/tastes';
import { PASSING } from '../words/time';
import { anyOf, opening, whole, within } from '../words/word-list';
import { standsAlone } from './phrases';
import { plainPredicate } from './plain-predicate';

/** A first-person clause that no rule understands, but whose form is that of something lasting. */
export interface Leftover {
  fact: string;
  quote: string;
  categories: Category[];
}

const FIGURATIVE = within(
  anyOf(`${PASSING}, ${NUISANCE}, terrorist, perfectionist, magician, mess, chaos, heart, mind, nothing, professional`),
);
const JUDGES = within(NOT_A_JOB);

const LIVING_THING =
  anyOf(`bees, dogs, cats, kittens, puppies, horses, sheep, goats, chickens, rabbits, canaries, budgies, pigeons, fish, children,
  tomatoes, vegetables, veg, herbs, chillies, mushrooms, orchids, roses, bonsai, fruit, flowers, potatoes`);
const MENDED_THING = anyOf(
  'cars, bikes, motorbikes, clocks, watches, radios, furniture, boats, guitars, pianos, houses, books, cameras',
);
const GROUP = anyOf(
  'team, club, choir, band, orchestra, league, society, union, church, gym, association, council, board, committee, party, side, squad',
);
const SOME = '(?:[\\w-]+ ){0,2}';

/** A small model agrees to nearly anything, so a form belongs here only if it is nearly always a fact. */
const FORMS: [RegExp, Category[]][] = [
  [
    whole(`(?:am a member of|belong to|am on the board of|serve on) (?:an?|the|my) ${SOME}${GROUP}`),
    ['personal', 'habit'],
  ],
  [
    opening(
      'am (?:an? (?:introvert|extrovert|veteran|expat|immigrant)|(?:certified|licensed|qualified) (?:as|in)|enrolled (?:at|in))',
    ),
    ['personal', 'habit'],
  ],
  [whole(`(?:breed|grow|foster) (?:my own )?${SOME}${LIVING_THING}`), ['habit', 'personal']],
  [whole(`(?:restore|repair) ${SOME}${MENDED_THING}`), ['habit', 'personal']],
  [
    whole(
      'brew (?:my own )?(?:beer|cider|mead|kombucha)|(?:coach|mentor) (?:\\w+ )?(?:students|kids|juniors|developers)',
    ),
    ['habit', 'personal'],
  ],
  [whole(`(?:coach|referee|sing in|perform (?:in|with)|play (?:in|for)) an? ${SOME}${GROUP}`), ['habit', 'personal']],
  [opening('compete in|volunteer (?:at|with|for)'), ['habit', 'personal']],
  [opening('served in the (?:army|navy|air force|marines|military)|majored in|(?:lead|manage) a team'), ['personal']],
];

export function leftoverOf(said: string, quote: string): Leftover | undefined {
  const predicate = plainPredicate(said);
  if (!standsAlone(predicate.replace(/^(?:am|was) /, ''), 10) || predicate.includes(',') || FIGURATIVE.test(predicate))
    return undefined;
  if (predicate.startsWith('am ') && JUDGES.test(predicate)) return undefined;

  const categories = FORMS.find(([form]) => form.test(predicate))?.[1];
  return categories && { fact: `I ${predicate}`, quote, categories };
}
