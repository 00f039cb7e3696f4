import type { Category } from '../statement';
import { listOf, whole } from '../words/word-list';

const KNOW = '(?:know|remember|recall|learn(?:ed|t)|stored|saved|remembered|have(?: saved| stored)?|got)';

/** Requests for everything, or for all of one category. */
export const LISTINGS: [RegExp, Category | undefined][] = [
  [
    whole(
      `(?:what|which|everything|all|the)(?: (?:all|facts|things|else|information|info|the facts))? (?:do |have )?you (?:have )?${KNOW}(?: (?:about|on|of) (?:me|myself))`,
    ),
    undefined,
  ],
  [
    whole(
      `(?:what|everything|all) (?:do |have )?you (?:have )?(?:remember|remembered)|everything you know|who am i|do you (?:remember|know) (?:me|who i am|anything about me)|tell me about (?:myself|me)`,
    ),
    undefined,
  ],
  [
    whole(
      '(?:all )?(?:my|your) (?:memories|memory|facts)|what is (?:stored |saved )?in your memory(?: about me)?|what (?:have i|did i|i have) (?:told|tell) you(?: about (?:me|myself))?|what did i ask you to remember',
    ),
    undefined,
  ],
  [
    whole(
      '(?:what (?:are|is|was) )?(?:all )?my (?:goals?|ambitions|aims)(?: are| is| was)?|what am i working towards?|do i have any goals',
    ),
    'goal',
  ],
  [whole('(?:what are )?(?:all )?my (?:preferences|likes and dislikes|tastes)(?: are)?'), 'preference'],
  [whole('(?:what (?:are|is) )?(?:all )?my (?:daily )?(?:habits|routines?)(?: are| is)?'), 'habit'],
  [whole('(?:who is in )?my family|(?:what are )?my relationships'), 'relationship'],
];

/** Each row ends in attributes: "home" is exact, "habit/" is any habit, and "taste=like" is any taste with that value. */
function rows(table: [string, string][]): [RegExp, string[]][] {
  return table.map(([pattern, attributes]) => [whole(pattern), listOf(attributes)]);
}

const WORK = 'job, employer, field, business';
const DIET = 'diet, restriction, avoids, intolerance';

/** What follows "my". */
export const NOUNS = rows([
  ['(?:first )?names?', 'name'],
  ['full name', 'name, surname'],
  ['last name|surname|family name', 'surname'],
  ['ages?', 'age, birth year'],
  ['birthday|date of birth|birth ?date|dob', 'birthday, birth year'],
  ['(?:home |current )?address|home|location|city|town', 'home, address'],
  ['home ?town|origins?', 'origin, birthplace'],
  ['job|work|career', WORK],
  ['occupation|profession|job title|role', 'job, field'],
  ['employer|company|workplace', 'employer, workplace'],
  ['major|degree|studies', 'studies, degree'],
  ['school|university|college|uni', 'school, university'],
  ['(?:native |first )?languages?', 'language'],
  ['diet|dietary (?:restrictions|requirements|needs|preferences)', DIET],
  ['(?:food )?allerg(?:y|ies)', 'allergy, intolerance'],
  ['(?:medical |health )?conditions?|health', 'condition'],
  ['medications?|meds|medicines?', 'medication'],
  ['laptop|computer', 'computer'],
  ['(?:marital|relationship) status', 'status'],
  ['hobbies|hobby|interests|likes', 'taste=like'],
  ['dislikes', 'taste=dislike'],
  ['favou?rites|favou?rite things', 'favourite/'],
  ['religion|faith', 'faith, religion'],
  ['team', 'team, favourite/team'],
  ['commute', 'commute, habit/commute'],
]);

/** Questions in the word order of a statement. */
export const PREDICATES = rows([
  [
    'where i (?:live|am (?:based|living|located))|(?:what|which) (?:city|town|country) i (?:live|am based|am) in',
    'home, address',
  ],
  [
    'where i (?:am from|come from|grew up|grow up)(?: originally)?|(?:what|which) (?:city|town|country) i am from',
    'origin, birthplace, nationality',
  ],
  ['where i park(?:ed)?(?: (?:my|the) car)?', 'parking'],
  ['where i was born', 'birthplace'],
  ['(?:when|what year) i was born(?: in)?', 'birthday, birth year'],
  ['(?:how old|what age) i am', 'age, birth year'],
  ['how tall i am', 'height'],
  ['what i am called|what i go by', 'name'],
  ['where i work|who i work for|(?:what|which) company i work (?:for|at)', 'employer, workplace, business'],
  ['what i do(?: for (?:a living|work|a job))?|what i work as|what job i (?:do|have)', WORK],
  ['what i (?:study|am studying)', 'studies'],
  ['where i (?:study|am studying|go to (?:school|college|university))', 'school'],
  ['(?:what|which|how many) languages? i (?:speak|know)', 'language'],
  [
    'what(?: foods?)? i am allergic to|what allergies i have|i have (?:any )?(?:food )?allergies|i am allergic to anything',
    'allergy, intolerance',
  ],
  ['what diet i (?:follow|am on)|i have any dietary \\w+', DIET],
  ['what (?:medical |health )?conditions i have|i have any (?:medical |health )?conditions', 'condition'],
  ['what (?:medications?|meds|medicines?) i (?:take|am on)', 'medication'],
  [
    '(?:what|which)(?: (?:kind|type) of)?(?: car)? i drive|(?:what|which)(?: (?:kind|type) of)? car i (?:have|own)',
    'car',
  ],
  ['(?:what|which)(?: (?:kind|type) of)? phone i (?:have|use|own)', 'phone'],
  ['(?:what|which)(?: (?:kind|type) of)? (?:laptop|computer) i (?:have|use|own)', 'computer'],
  ['who i am married to', 'status'],
  ['who i live with', 'household'],
  ['what breed i am', 'breed'],
  ['what(?: things)? i (?:like|love|enjoy)(?: doing| to do)?', 'taste=like, favourite/'],
  ['what(?: things)? i (?:dislike|hate|not like|do not like)', 'taste=dislike'],
  ['what i prefer', 'preference/'],
  ['how i (?:get to work|commute)', 'habit/commute'],
  ['what(?: languages?)? i am (?:learning|training for|saving for)', 'goal'],
]);
