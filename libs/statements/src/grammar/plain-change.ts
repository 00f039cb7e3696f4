import { LANGUAGE } from '../words/languages';
import { CITY, REGION } from '../words/places';
import { PAST_TIME } from '../words/time';
import { anyOf, reworded, rewordings } from '../words/word-list';

const HAVE = '(?:have |am )?';
const WENT_BACK = `${HAVE}(?:(?:went|gone) )?back (?:to|on)`;
const ACQUIRED =
  '(?:have|got|found|hired|bought|picked up|started|see|seeing|replaced \\w+ with|(?:been )?(?:switched|changed|moved) to)';
const WHEN = `(?: (?:now|these days|since \\w+|${PAST_TIME}))?`;
const ABANDONED =
  anyOf(`pulled out of, dropped out of(?= the), backed out of, abandoned, scrapped(?= (?:my|the) (?:plan|goal|idea)),
  shelved, came off, come off, am off, packed in, am no longer into, lost interest in`);

const CHANGES = rewordings([
  // The usual slips of those who are learning English.
  ['am (work|live|study|like|love|have|speak) ((?:as|at|in|for) .+|(?<!like )\\w+)', '$1 $2'],
  [`(?:live|am living|stay(?= at \\w+ with)) at (${CITY}|${REGION})( with .+)?`, 'live in $1$2'],
  ['ended up (mov|relocat|switch|join|adopt)ing (.+)', '$1ed $2'],
  [`${HAVE}(?:upped sticks|uprooted|decamped|resettled|moved house)(?: and moved)? (?:to|for|in) (.+)`, 'moved to $1'],
  ['ended up (?:buying|getting) (.+)', 'bought $1'],
  [`${HAVE}(went|gone|become|became|turned) (?:fully|full|completely|totally|strictly) (.+)`, '$1 $2'],
  [`${HAVE}(?:traded|swapped) (?:it|mine)(?: in)? for (an? .+)`, 'switched to $1'],
  [`${HAVE}(?:fallen|fell|got|gotten) out of the habit of (.+)`, 'gave up $1'],
  [`${HAVE}decided (?:not to|against) (?:do |doing |run |running )?(.+)`, 'gave up $1'],
  ['only ((?:go|run|swim|play|work|train|drink|smoke|have (?:one|two|three|\\d)) .+)', '$1'],
  [
    `${HAVE}(?:moved to|joined|started at|have|got) a (?:new|different) (?:company|firm|employer)${WHEN},? (?:called )?(.+)`,
    'work at $1',
  ],
  ['have not (smok|vap)ed (?:in|for) (?:\\w+ )?(?:months|years?)', 'quit $1ing'],
  ['can (eat|drink) (.+)', '$1 $2'],
  [`${HAVE}reintroduced (.+)`, 'went back to eating $1'],
  [`${HAVE}become (an? .+)`, 'am $1'],
  [`${HAVE}(?:been|was|got) (?:appointed|made|elected|hired as)(?: as)? (?!redundant)(?:an? )?(.+)`, 'became $1'],
  ['drive (bus|taxi|lorry|train|tram|truck)e?s', 'am a $1 driver'],
  ["'s divorce (?:(?:was|is|has been|got) (?:final|finali[sz]ed)|came through)(?: .+)?", 'am divorced'],
  [`${HAVE}(?:quit|left|g[ai]ven? up) .+ to (?:become|be|work as) (an? .+)`, 'became $1'],
  ['started as (an? .+)', 'became $1'],
  [`${HAVE}(?:learned|learnt) to (like|love|enjoy) (.+)`, '$1 $2'],
  [`${HAVE}(?:started |been )?(?:seeing|dating) (?:someone|somebody)(?: new)?`, 'am in a relationship'],
  ['(?:get|catch) (the \\w+ to work)', 'take $1'],
  ['would rather have (?:the |an? )?((?:aisle|window)(?: seat)?)', 'prefer the $1'],
  ['am not (moving|emigrating) (to .+)', 'gave up planning to move $2'],
  ['(?:have|got|found) a new (?:place|flat|apartment|house|home) in (.+)', 'moved to $1'],
  [`${HAVE}(?:quit|g[ai]ven? up(?: on)?|stopped) (vegetarian|vegan|pescatarian)ism`, 'gave up being $1'],
  [`${HAVE}lost (?:my|the|all) (?:taste|appetite|love) for (.+)`, 'have gone off $1'],
  [`${HAVE}(?:tied the knot|eloped|got hitched)(?: .+)?`, 'got married'],
  [
    `${HAVE}(?:gone|went|switched to|moved to) ((?:full|part)[ -]time|remote|hybrid|nights|days|(?:day|night) shifts)`,
    'work $1',
  ],
  ['am in the office (?:full[ -]time|every day|five days a week)', 'work in the office'],
  [`${HAVE}${ACQUIRED} a (?:new|different) (\\w+(?: \\w+){0,2}?)${WHEN}(?:,|,? called|,? named) (.+)`, "'s $1 is $2"],
  ['have a new (favou?rite \\w+) (?!now)(.+)', "'s $1 is $2"],
  [`${HAVE}(?:picked up|collected|bought) (?:my|our|a) (?:brand )?new (.+)`, 'bought a new $1'],
  [`${HAVE}(?:gone|went) (freelance|self[ -]employed)`, 'am $1'],
  [`${HAVE}celebrated my (\\d\\d)(?:st|nd|rd|th) birthday`, 'turned $1'],
  ['(?:earn|make) (?:my|a) living (as .+)', 'work $1'],
  [`${HAVE}put (.+) (?:aside|to one side)`, 'gave up $1'],
  ['(?:eat|am eating) (?:everything|normally)', 'eat meat'],
  [`${HAVE}hit the big (\\d0)`, 'turned $1'],
  [`${HAVE}(?:taken|took|picked) up (${LANGUAGE})`, 'am learning $1'],
  ['am over (?!\\d|the )(.+)', 'used to like $1'],
  [`${HAVE}(?:taken|took) (?:early )?retirement`, 'retired'],
  ['am a resident of (.+)', 'live in $1'],
  [`${HAVE}moved(?: again)?,? this time (to .+)`, 'moved $1'],
  ['am getting (?:divorced|a divorce)', 'am separated'],
  ['spend (most \\w+|every \\w+) (\\w+ing)', 'have been $2 $1'],
  ['have packed up and (.+)', 'have $1'],
  [`${HAVE}(?:left|swapped|traded) (\\w+(?: \\w+)?) for (\\w+(?: \\w+)?)`, 'switched from $1 to $2'],
  [`${HAVE}(?:switched|changed|moved) to (.+) from (.+)`, 'switched from $2 to $1'],
  [`${HAVE}kicked (?:the|my) (\\w+) habit`, 'quit $1'],
  [`${HAVE}(?:quit|g[ai]ven? up|kicked) (?:the )?(?:cigarettes|cigs|fags|smokes)`, 'quit smoking'],
  [`${HAVE}${ABANDONED} (.+)`, 'gave up $1'],
  [`${HAVE}(?:went|gone) (?:right |completely |totally )?off (.+)`, 'have gone off $1'],
  [`${HAVE}(?:come|came) (?:a)?round (?:to|on) (.+)`, 'like $1'],
  [`${WENT_BACK} (?:eating )?(meat|fish|dairy)`, 'eat $1'],
  [`${WENT_BACK} being (.+)`, 'am $1'],
  [`${WENT_BACK} (an? .+|android|iphone)`, 'switched to $1'],
  ['am back (?:in|at) the office(?: .+)?', 'work in the office'],
  ['am back living (.+)', 'live $1'],
  ['prefer to go by (.+)', 'go by $1'],
  ['had to (?:rehome|give away) (.+)|(?:had to give|gave) (.+) away', 'rehomed $1$2'],
  ['(?:have )?called (?:it quits|it off|off (?:the|our) (?:wedding|engagement))', 'broke up'],
  [
    '(?:have )?(?:raised|lowered|changed|upped|revised) my (?:\\w+ )?(?:goal|target)(?: from .+)? to (.+)',
    "'s goal is $1",
  ],
]);

/** One of the many ways to tell of a change, in the words that the rules know. */
export function plainChange(predicate: string): string | undefined {
  return reworded(predicate, CHANGES);
}
