import { activityOf, capitalised, eachItem, hasCapital, standsAlone } from '../grammar/phrases';
import { isKnownPlace } from '../grammar/proper-names';
import { type Claim, datedRule, type Ending, type Finding, oneOf, type Rule, sole } from '../grammar/rule';
import { LANGUAGE } from '../words/languages';
import { OCCUPATION, SUBJECT } from '../words/occupations';
import { MONTH, NUMBER } from '../words/time';
import { ACTIVITY, baseOfGerund } from '../words/verbs';
import { anyOf, opening, whole } from '../words/word-list';

const SKILL =
  anyOf(`${LANGUAGE}, (?:to |how to )?(?:play )?(?:the )?(?:piano|guitar|violin|cello|drums|bass|ukulele|saxophone|flute|chess),
  (?:to|how to) (?:code|program|drive|swim|cook|draw|paint|sew|knit|surf|ski|dance|sing|sail|skate|fly|juggle|bake|crochet|speak \\w+),
  python, rust, javascript, typescript, java, go, sql, react, swift, kotlin, haskell, c\\+\\+, c#, coding, programming, pottery, photography,
  woodworking, calligraphy, salsa, tango, machine learning, data science, web development, knitting, crochet`);
const RACE = '(?:[\\w-]+ ){0,3}(?:marathon|triathlon|ironman|ultra|ultramarathon|\\d+ ?km?|race|sportive|competition)';

/** "I want to" mostly introduces a request. These aims take months. */
const AMBITION = opening(
  anyOf(`learn ${SKILL}, (?:run|finish|complete|do) ${RACE}, (?:lose|gain|drop) (?:some |a bit of |about )?(?:weight|muscle|${NUMBER} ?(?:kg|kilos?|kilograms|pounds|lbs?|stone)),
    get (?:fit|fitter|in shape|into shape|healthier|stronger|promoted|a promotion|out of debt|better at \\w+|(?:my|a) (?:[\\w']+ ){0,2}(?:black belt|degree|licen[cs]e|phd|master'?s|certification)|into (?:med|medical|law|grad) school),
    (?:become|be) an? (?:\\w+ ){0,2}${OCCUPATION}, (?:become|be) fluent, study ${SUBJECT}(?=$| at | in | next ), (?:quit|stop|give up) (?:smoking|drinking|vaping|sugar|caffeine|biting),
    cut (?:down|back|out)(?: on)? (?:my )?(?:sugar|alcohol|caffeine|coffee|meat|carbs|drinking|smoking|screen time|social media|junk food|spending|dairy),
    (?:buy|own) (?:a|my own|my first|our first|our own) (?:house|home|flat|apartment|farm)(?! (?:plant|warming|pack|screen)), save (?:up|more money|money$|for an?|for retirement|[$£€]?\\d[\\d,]*k?(?! ?%| min| sec)),
    build (?:up )?(?:an|my) (?:emergency fund|savings), pay off, retire(?= (?:at|by|early|in|to|before)\\b|$), get (?:better|more) (?:sleep|exercise), be more (?:active|organi[sz]ed|patient),
    (?:start|open|launch) (?:a|my own) (?:\\w+ )?(?:business|company|bakery|caf[eé]|restaurant|shop|podcast|family|startup|studio),
    (?:write|publish|finish) (?:a|my) (?:first )?(?:book|novel|thesis|phd|degree|dissertation|memoir), read (?:more(?! about| on| of)|${NUMBER} books),
    eat (?:healthier|better|less|more \\w+), drink (?:less|more water), (?:exercise|sleep|travel|walk|cook|meditate) (?:more|better), build muscle,
    move abroad, travel the world, (?:change|switch) careers?, go back to (?:school|university|college), climb (?:mount|mt|kilimanjaro|everest),
    pass (?:my|the) (?:\\w+ ){0,2}(?:test|exams?|bar), improve my (?:${LANGUAGE}|fitness|sleep|health|posture), (?:wake up|get up|go to bed) earlier, start (?:running|exercising|meditating|swimming|journall?ing|lifting|saving|investing),
    ${ACTIVITY} (?:\\S+ ){0,4}(?:every (?:day|morning|night|week)|daily|(?:words|steps|pages|times|once|twice|minutes|books?) a (?:day|week|month)), get my (?:blood pressure|cholesterol|weight) down, spend less, lower my (?:cholesterol|blood pressure)`),
);
const DEADLINE = new RegExp(
  ` (?:(?:by|before|within) .+|(?:this|next) (?:year|spring|summer|autumn|fall|winter|month|${MONTH})|in (?:${MONTH}|\\d{4}|the \\w+|${NUMBER} \\w+)|one day|some ?day|eventually)$`,
  'i',
);
const SHORT_TERM = /\b(?:today|tonight|tomorrow|this (?:morning|afternoon|evening|week|weekend|code|function)|here)\b/i;
const LEARNED = whole(SKILL);

const IS_LANGUAGE = whole(LANGUAGE);
const TARGET = new RegExp(
  `\\b(${NUMBER}|\\d[\\d,]*k?) ?(?:(books|steps|words)|kg|kilos?|kilograms|pounds(?<=lose .+)|lbs?|stone)\\b`,
  'i',
);

/** A target for reading or for weight has a slot of its own, so that a new figure replaces the old. */
function targetOf(aim: string): { attribute: string; figure: string } | undefined {
  const [, figure, unit = 'weight'] = TARGET.exec(aim) ?? [];
  if (figure === undefined || (unit === 'weight' && /\b(?:lift|bench|squat|deadlift)/i.test(aim))) return undefined;
  return { attribute: `goal/${unit.toLowerCase()}`, figure };
}

function goalValue(aim: string): string {
  return activityOf(
    aim
      .replace(DEADLINE, '')
      .replace(/\b(?:how|up|first|own)\b ?/gi, '')
      .replace(/^(?:run|finish|complete) /i, ''),
  );
}

export function goalEndings(aim: string): Ending[] {
  const target = /^los(?:e|ing) weight$/i.test(aim) ? 'goal/weight' : targetOf(aim)?.attribute;
  return [{ ends: 'goal', value: goalValue(aim) }, ...(target === undefined ? [] : [{ ends: target }])];
}

function goal(aim: string, says: string): Claim[] {
  const complete =
    standsAlone(aim.replace(DEADLINE, '').replace(/\bhow to\b/i, 'to'), 12) &&
    !SHORT_TERM.test(aim) &&
    !aim.includes(', ');
  if (!complete) return [];
  const target = targetOf(aim);
  return [target ? sole(target.attribute, target.figure, says, 'goal') : oneOf('goal', goalValue(aim), says, 'goal')];
}

function learning([list = '']: string[]): Finding[] {
  return eachItem(
    list
      .replace(DEADLINE, '')
      .replace(/ (?:on duolingo|for (?:work|fun|my \w+|a trip.*)|in my (?:spare|free) time)$/i, ''),
    (skill) => {
      if (!LEARNED.test(skill) && !(hasCapital(skill) && standsAlone(skill, 2))) return undefined;
      return goal(`learn ${skill}`, `am learning ${IS_LANGUAGE.test(skill) ? capitalised(skill) : skill}`)[0];
    },
  );
}

export const goalRules: Rule[] = [
  datedRule("'s (?:\\w+ )?(?:goal|target) is (\\d.+)", ([aim = '']) =>
    targetOf(aim) ? goal(aim, `'s goal is ${aim}`) : [],
  ),
  datedRule(
    "'s ((?:[\\w'-]+ ){0,3}?(?:goal|aim|ambition|dream|resolution|objective|target)(?: (?:for |in )?(?:this year|next year|life|the year|\\d{4}))?) is (to .+|\\w+ing .+)",
    ([kind = '', aim = '']) => goal(aim.replace(/^to /i, ''), `'s ${kind} is ${aim}`),
  ),
  datedRule(
    "((?:want|plan|aim|hope|intend|would (?:like|love)|am (?:trying|planning|hoping|aiming|determined|working|going)|(?:have )?decided|have been trying|'s plan is) to) (.+)",
    ([verb = '', aim = '']) => {
      const bare = aim.replace(/^(?:finally|eventually|really) /i, '');
      const emigrates = /^(?:move|emigrate|retire) to (.+)/i.exec(bare.replace(DEADLINE, ''))?.[1];
      const distant =
        /^(?:visit|see|travel|go to|live|own|learn|build|write|climb|walk|hike|adopt)\b.* (?:one day|some ?day|before I (?:die|turn \d+)|next year|this year|by 20\d\d)$/i.test(
          bare,
        );
      return distant ||
        AMBITION.test(bare) ||
        (emigrates !== undefined && (hasCapital(emigrates) || isKnownPlace(emigrates)))
        ? goal(bare, `${verb} ${bare}`)
        : [];
    },
  ),
  datedRule('(?:am|have been|(?:have )?started|began) (?:learning|teaching myself|studying(?= \\w+$)) (.+)', learning),
  datedRule(`(?:am|have been|(?:have )?started) training for (${RACE}(?: .+)?)`, ([race = '']) =>
    goal(race, `am training for ${race}`),
  ),
  datedRule('(?:am|have been|(?:have )?started) saving ((?:up |money )*(?:for|to) .+)', ([aim = '']) =>
    goal(`save ${aim}`, `am saving ${aim}`),
  ),
  datedRule(
    'am (studying|preparing|revising) for (the (?:bar|[a-z]{3,5}|[\\w ]+ (?:exam|certification))(?: exam)?(?: in \\w+)?)',
    ([verb = '', exam = '']) =>
      /\b(?:bar|[A-Z]{3,5}|ielts|toefl|gre|gmat|mcat|lsat|cpa|cfa|certification)\b/.test(exam)
        ? goal(exam, `am ${verb} for ${exam}`)
        : [],
  ),
  datedRule(
    'am (writing|working on) ((?:a|my) (?:first |\\w+ )?(?:novel|book|thesis|dissertation|memoir))',
    ([verb = '', work = '']) => goal(`write ${work}`, `am ${verb} ${work}`),
  ),
  datedRule('(?:plan on|am planning on|dream of) (\\w+ing) (.+)', ([gerund = '', rest = ''], context) =>
    context.read(`hope to ${baseOfGerund(gerund) ?? gerund.slice(0, -3)} ${rest}`),
  ),
  datedRule(`(?:have )?signed up for (${RACE}(?: in \\w+)?)`, ([race = '']) =>
    goal(race, `have signed up for ${race}`),
  ),
  datedRule('am working towards? (.+)', ([aim = '']) => goal(aim, `am working towards ${aim}`)),
];
