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
  anyOf(`${PASSING}, ${NUISANCE}, loser, sucker, disaster, monster, failure, winner, believer, quitter, goner, fighter, keeper, survivor, stranger,
    beginner, user, customer, liar, killer, hacker, robber, murderer, terrorist, racist, stickler, dinosaur, poser, danger, number, mess, idiot, mistakes?,
    grudges?, chaos, dust, thoughts, heart, hats, pants, trousers, ship, risk, show, world, universe, blame, secrets?, eye, mind, feelings?, question, problem, errors?,
    nothing, case, lesson, point, professional, perfectionist, magician, comedian, caveman, batman, superman, madman, play, yachts?, islands?, castles?, planets?, jets?`),
);
const JUDGES = within(NOT_A_JOB);

/** A small model agrees to nearly anything, so a form belongs here only if it is nearly always a fact. */
const FORMS: [RegExp, Category[]][] = [
  [
    /^am an? (?:[\w-]+ ){0,2}\w{3,}(?:ist|ian|smith|wright|keeper|maker|grapher|monger|sman|swoman)(?: (?:at|for|in) .+)?$/,
    ['personal', 'habit'],
  ],
  [/^am an? (?:[\w-]+ ){0,2}\w{3,}[eo]r (?:at|for) (?:the )?\p{Lu}/u, ['personal']],
  [
    opening(
      'am (?:a member of (?:an?|the)|an? (?:introvert|extrovert|veteran|expat|immigrant)|on the board of|(?:certified|licensed|qualified) (?:as|in)|enrolled (?:at|in))',
    ),
    ['personal', 'habit'],
  ],
  [
    whole(
      '(?:breed|brew|restore|grow|foster|coach|mentor|repair|keep(?= bees)) (?:my own \\w+|(?:[\\w-]+ ){0,2}\\w+[^su]s)(?<!\\bthe .+)',
    ),
    ['habit', 'personal'],
  ],
  [
    opening(
      '(?:coach|referee|sing in|perform (?:in|with)|play (?:in|for)|belong to) an?|compete in|volunteer (?:at|with|for)|keep a (?:journal|diary)',
    ),
    ['habit', 'personal'],
  ],
  [
    opening(
      'own (?:an?|two|three)|served? (?:in|on) the|majored in|bank with|(?:lead|manage) a team|use a wheelchair|was diagnosed with',
    ),
    ['personal'],
  ],
];

export function leftoverOf(said: string, quote: string): Leftover | undefined {
  const predicate = plainPredicate(said);
  if (!standsAlone(predicate.replace(/^(?:am|was) /, ''), 10) || predicate.includes(',') || FIGURATIVE.test(predicate))
    return undefined;
  if (predicate.startsWith('am ') && JUDGES.test(predicate)) return undefined;

  const categories = FORMS.find(([form]) => form.test(predicate))?.[1];
  return categories && { fact: `I ${predicate}`, quote, categories };
}
