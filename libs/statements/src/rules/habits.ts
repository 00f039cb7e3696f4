import { fold } from '@edgeai/schemas';
import { activityOf, eachItem, standsAlone, valueOf } from '../grammar/phrases';
import { type Claim, type Context, type Finding, isClaim, oneOf, type Rule, rule, sole } from '../grammar/rule';
import { FREQUENCY, NUMBER, WEEKDAY } from '../words/time';
import { ACTIVITY, baseOfGerund } from '../words/verbs';
import { anyOf, opening, whole, within } from '../words/word-list';

const PRACTICE = anyOf(
  'yoga, pilates, crossfit, karate, judo, taekwondo, (?:brazilian )?jiu[ -]?jitsu, bjj, (?:kick)?boxing, tai chi, ballet, pottery, intermittent fasting',
);
export const CLOCK =
  '(?:at|around|by|before|at about|at around) (?:\\d{1,2}(?:[:.]\\d\\d)? ?(?:[ap]\\.?m)?|noon|midnight|dawn|five|six|seven|eight|nine|ten|eleven)';
const TIMING = new RegExp(
  `\\b(?:${FREQUENCY}(?:,? (?:and )?${WEEKDAY}s?)*(?: (?:morning|evening|night|afternoon)s?)?|${CLOCK}|in the (?:morning|evening)|at night)\\b`,
  'gi',
);
const AMBIGUOUS =
  /\b(?:(?:to|after|before) (?:work|dinner|breakfast)|for (?:lunch|breakfast)|(?<=\b(?:the|a|my) )(?:daily|weekly|monthly)|(?<!(?:times|x|once|twice|days|nights|mornings|hours) )a (?:day|week|night)|(?:at|on|in) the weekend)\b/gi;
const ROUTINE = opening(
  'walk|cycle|bike|drive|ride|run|commute|read|meditate|swim|stretch|smoke|drink|eat|sleep|practi[cs]e|work out|hit the gym|go (?:for a|to the gym)|take the|have .+ for breakfast',
);
const RECURS = within(FREQUENCY);
const AMOUNT = new RegExp(
  `\\b(?:(?:for )?(?:about |around )?(?:${NUMBER}|an?|half an) ?(?:minutes?|mins?|hours?|km?|miles?|laps)|${NUMBER}|with .+|at the .+)\\b`,
  'gi',
);
/** Complaints and hyperbole, which share their form with habits. */
const NO_ROUTINE =
  /^(?:get (?!up|a (?:massage|haircut))|have (?:to|(?!(?:boiled|scrambled|poached|fried|baked|iced|smoked|mixed|steamed|grilled) )\w{2,}ed\b|cut|gone|quit|given|an? (?:\w+ )?(?:question|problem|meeting|appointment|headache|deadline)|been|trouble|no)|make (?:mistakes|sure)|go (?:crazy|mad|blank)|see (?!my|a)|do not|run (?:into|out|late)|start (?!work)|stay (?!up|in|home)|leave (?!for|work|home|the house)|drop (?!my (?:kids|son|daughter))|hit (?!the gym)|pick (?!up my))|\b(?:million|thousand|billion|hundred|wrong|error|forget|script|command|query|tests)\b/i;

function key(activity: string): string {
  const core = activity.replace(TIMING, ' ').replace(AMOUNT, ' ').replace(/\s+/g, ' ').trim();
  return activityOf(
    core
      .replace(/^get up/i, 'wake up')
      .replace(/^go to sleep/i, 'go to bed')
      .replace(/^(?:bike|ride (?:my|a) bike)\b/i, 'cycle'),
  );
}

export function habitSlot(activity: string): string {
  return `habit/${key(activity)}`;
}

export function habit(activity: string, says: string, { changed }: Context): Claim[] {
  const judged = activity.replace(/\b(?:every other|one (?=\w))/gi, '');
  if (
    !standsAlone(judged, 14) ||
    NO_ROUTINE.test(activity) ||
    /,(?! (?:and )?(?:\w+days?|every|each|usually|mostly|without fail)\b)/i.test(activity)
  )
    return [];
  if (
    /^(?!take|have|eat|drink|do|make|read|listen|call|visit).* to work\b/i.test(activity) ||
    /^(?:take the \w+ to work|commute by)/i.test(activity)
  )
    return [
      { ...sole('habit/commute', key(activity.replace(/ to work\b|^commute by /i, '')), says, 'habit'), loose: true },
    ];
  const when = [...activity.matchAll(TIMING), ...activity.replace(TIMING, '').matchAll(AMOUNT)].map(([text]) =>
    fold(text)
      .replace(/^each/, 'every')
      .replace(/^daily$|^everyday$/, 'every day')
      .replace(/^on (\w+day)s$/, 'every $1'),
  );
  // Tennis on Sundays may be as well as tennis on Fridays, but there is one time of waking.
  const single = changed || /^(?:wake|get up|go to (?:bed|sleep)|(?:start|finish) work)/i.test(activity);
  return [{ ...oneOf(habitSlot(activity), when.sort().join(' ') || 'yes', says, 'habit'), single, loose: true }];
}

/** "To work" and "a day" make a routine of "I cycle" and "I walk 5 km", but not of "I have" or "I take". */
export function recurs(activity: string): boolean {
  if (RECURS.test(activity.replace(AMBIGUOUS, ''))) return true;
  return RECURS.test(activity) && ROUTINE.test(activity);
}

function pastimes(verb: string, list: string, pattern: RegExp, context: Context): Finding[] {
  return eachItem(list, (item) =>
    pattern.test(item) ? habit(`${verb} ${item}`, `${verb} ${item}`, context)[0] : undefined,
  );
}

function isHabit(finding: Finding): boolean {
  return isClaim(finding) && finding.category === 'habit';
}

const IS_PRACTICE = whole(PRACTICE);

export const habitRules: Rule[] = [
  rule(
    `(usually|always|normally|typically|often|regularly|tend to|try to) (${ACTIVITY} .+)`,
    ([adverb = '', activity = ''], context) =>
      adverb === 'try to' && !RECURS.test(activity) ? [] : habit(activity, `${adverb} ${activity}`, context),
  ),
  rule(`(${ACTIVITY}\\b.*)`, ([activity = ''], context) =>
    recurs(activity) ? habit(activity, activity, context) : [],
  ),
  rule(
    `((?:wake up|wake|get up|go to (?:bed|sleep)|(?:start|finish) work) (?:${CLOCK}|early|late))`,
    ([activity = ''], context) => habit(activity, activity, context),
  ),
  rule(
    '(?:have been|(?:have )?(?:started|switched to|taken up)|took up) (\\w+ing)\\b(.*)',
    ([gerund = '', rest = ''], context) => {
      const verb = baseOfGerund(gerund);
      return verb === undefined || verb === 'am' ? [] : context.read(verb + rest);
    },
  ),
  rule('am (\\w+ing) (.+)', ([gerund = '', rest = ''], context) => {
    const verb = baseOfGerund(gerund);
    return verb !== undefined && verb !== 'am' && context.changed && RECURS.test(rest)
      ? context.read(`${verb} ${rest}`).filter(isHabit)
      : [];
  }),
  rule('(?:never|do not) (drink|eat|have) (\\w+ (?:after|before) \\w+(?: [ap]m)?)', ([verb = '', limit = '']) => [
    oneOf('habit/limit', valueOf(limit), `do not ${verb} ${limit}`, 'habit'),
  ]),
  rule('(volunteer (?:at|with|for) (?:an?|the|my local) .+)', ([activity = ''], context) =>
    habit(activity, activity, context),
  ),
  rule('(do|practi[cs]e|train|took up) (.+)', ([, list = ''], context) => pastimes('do', list, IS_PRACTICE, context)),
  rule(
    '(smoke|vape|meditate|knit|crochet|surf|ski|lift weights|rock climb|run marathons|sing in a choir|commute by \\w+|drink (?:a lot of )?(?:coffee|tea))',
    ([activity = ''], context) => habit(activity, activity, context),
  ),
  rule(
    'am (an? (?:heavy |social |keen |avid |regular )?(smoker|runner|cyclist|swimmer|climber|hiker|reader|gamer|knitter|surfer|golfer|skier))',
    ([said = '', doer = '']) => [
      { ...oneOf(habitSlot(doer.replace(/(?:er|ist)$/i, 'ing')), 'yes', `am ${said}`, 'habit'), loose: true },
    ],
  ),
  rule('(?:do not|never) (smoke)|am a non-?smoker', () => [sole(habitSlot('smoke'), 'no', 'do not smoke', 'habit')]),
  rule('never (skip breakfast|eat breakfast|work (?:on )?(?:weekends|\\w+days))', ([activity = '']) => [
    sole(habitSlot(activity), valueOf('never'), `never ${activity}`, 'habit'),
  ]),
];
