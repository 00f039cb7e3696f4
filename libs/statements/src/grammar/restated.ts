import { FAMILIAR_NAME } from '../words/relations';
import { VERB } from '../words/verbs';
import { anyOf, reworded, rewordings } from '../words/word-list';

const DETAIL = anyOf(`location, city, (?:home )?address, (?:first |last |sur)?name, age, job(?: title)?, employer,
  (?:phone |mobile )?number, e-?mail(?: address)?, birthday, favou?rite \\w+, diet`);
const LOVER = '(?:my (?:girlfriend|boyfriend|partner|gf|bf|fianc[eé]e?|wife|husband)(?: \\w+)?|(?!my )\\w+)';
const SLOT = '(?:(?:mon|tues|wednes|thurs|fri|satur|sun)days|\\w+day \\w+ings)';

const RESTATEMENTS = rewordings([
  [
    '(?:my |the )?(?:doctor|gp|psychiatrist|they) (?:has |have )?(?:switched|moved|changed|put) me (?:over )?(from .+ to .+)',
    'I switched $1',
  ],
  [
    '(?:my |the )?(?:doctor|gp|psychiatrist) (?:has )?(?:switched|moved|changed|put) me (?:to|on|onto) (.+)',
    'I take $1',
  ],
  ['(?:my |the )?(?:doctor|gp|psychiatrist) (?:has )?(?:took|taken) me off (.+)', 'I no longer take $1'],
  ['it is (.+?) (?:that )?I (am allergic to|live in|work (?:at|for)|am learning|study)(, not .+)?', 'I $2 $1$3'],
  [`(?:(?:can|could) you |please )*(?:update|correct) my (${DETAIL}) to (.+)`, 'my $1 is $2'],
  [`(?:I (?:have )?)?(?:just )?(?:changed|updated) my (${DETAIL})(?: from .+)? to (.+)`, 'my $1 is $2'],
  [`my (${DETAIL}) (?:has )?changed(?: from .+)? to (.+)`, 'my $1 is $2'],
  [
    '(.+?) (?:has |have )?(?:\\w+ly |now |just )?(?:replaced|overtaken|overtook|(?:taken|took) over)(?: .+)? as (my .+)',
    '$2 is $1',
  ],
  ['(?:I|we) (?:have )?renamed (?:my|our|the) (\\w+) (?:to )?(\\w+)', 'my $1 is called $2'],
  ['(?:\\w+day|it) (?:was|is) my first (?:day|week) (?:working )?(at|as) (.+)', 'I started $1 $2'],
  [
    '(?:they|work|my (?:boss|manager)) (?:has |have )?(?:finally |just )?(?:put|moved|switched) me (?:on|to|onto) (days|nights|(?:day|night) shifts)(?: permanently| for good| now)?(?:,.*)?',
    'I work $1',
  ],
  ['you are (?:now )?(?:talking to|speaking to|looking at) (an? .+ now)', 'I am $1'],
  [
    '(?:work|they(?! (?:have )?transferred)|my (?:company|job|employer)) (?:has |have )?(?:relocated|transferred|posted) me to (.+)',
    'I moved to $1',
  ],
  ['the divorce (?:(?:was|is|has been|got) (?:final|finali[sz]ed)|came through)(?: .+)?', 'I am divorced'],
  ['they (?:have )?(?:made me|(?:promoted me|(?:moved|bumped) me up) to) (.+)', 'I became $1'],
  ['(\\w+) (?:let me go|fired me|sacked me|laid me off|made me redundant)', 'I lost my job at $1'],
  ['(.+?) (?:has|have) become (my favou?rite .+)', '$2 is $1'],
  ['I (?:have )?(?:really (?:got|gotten)|(?:got|gotten) really) into (?!an? |trouble|debt|bed)(.+)', 'I am into $1'],
  ['(.+?) (?:has|have) (?:really )?grown on me', 'I like $1'],
  ['I would (?:rather|prefer)(?: that)? (?:you call(?:ed)? me|(?:to )?be called|(?:to )?go by) (.+)', 'I go by $1'],
  ['(?:can|could) you (?:please |just )?call me (.+) (?:instead|from now on)', 'I go by $1'],
  [`(?:me and )?${LOVER} (?:have )?(?:just )?(?:broke up|broken up|split up)(?<=^me and .+)(?: .+)?`, 'we broke up'],
  [`${LOVER} (?:just )?(?:dumped|broke up with) me(?: .+)?`, 'we broke up'],
  [`(?:it is over|things (?:have )?ended) (?:with|between me and) ${LOVER}`, 'we broke up'],
  ['I have not (smok|vap)ed since (?!this|yesterday|last night|breakfast|lunch|\\d).+', 'I quit $1ing'],
  ['I do not mind (.+) (?:now|these days|any ?more)', 'I no longer hate $1'],
  [
    `(?:my )?(\\w+)(?: class| lessons?| practice| night)? (?:has |got )?(?:moved|switched|changed) to (${SLOT})`,
    'I do $1 on $2 now',
  ],
  [`(${FAMILIAR_NAME}(?:'s| ${VERB}) .+)`, 'my $1'],
]);

/** A clause about the user whose subject is something else, with the user or theirs as its subject. */
export function restated(text: string): string | undefined {
  return reworded(text, RESTATEMENTS);
}
