import { lastingOf, type Resolve } from '../grammar/lasting-aim';
import { activityOf, capitalised, eachItem, hasCapital, standsAlone } from '../grammar/phrases';
import { isKnownPlace } from '../grammar/proper-names';
import { type Claim, datedRule, type Ending, type Finding, oneOf, type Rule, sole } from '../grammar/rule';
import { LANGUAGE } from '../words/languages';
import { AT_HAND } from '../words/stop-lists';
import { MONTH, NUMBER } from '../words/time';
import { baseOfGerund } from '../words/verbs';
import { whole, within } from '../words/word-list';

const RACE = '(?:[\\w-]+ ){0,3}(?:marathon|triathlon|ironman|ultra|ultramarathon|\\d+ ?km?|race|sportive|competition)';

const DEADLINE = new RegExp(
  ` (?:(?:by|before|within|(?:in|over) the next) .+|(?:this|next) (?:year|spring|summer|autumn|fall|winter|month|${MONTH})|in (?:${MONTH}|\\d{4}|the \\w+|${NUMBER} \\w+)|one day|some ?day|eventually)$`,
  'i',
);
const SHORT_TERM = /\b(?:today|tonight|tomorrow|this (?:morning|afternoon|evening|week|weekend|code|function)|here)\b/i;
const NO_SKILL = within(
  `${AT_HAND}|^(?:about|from|more|so|lots|things|stuff|new|fast|quickly|slowly|hard|my|an?|by|as|with|for|in|on|at|to (?:live|love|accept|say|let|be|cope|deal))|the (?:hard way|ropes)|\\w+ly$`,
);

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
      if (NO_SKILL.test(skill) || !standsAlone(skill.replace(/^how /i, ''), 5)) return undefined;
      return goal(`learn ${skill}`, `am learning ${IS_LANGUAGE.test(skill) ? capitalised(skill) : skill}`)[0];
    },
  );
}

function resolveOf(verb: string): Resolve {
  if (/hop|aim|determined/i.test(verb)) return 'firm';
  return /going|decided|would/i.test(verb) ? 'intent' : 'wish';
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
    "((?:want|plan|aim|hope|intend|would (?:like|love)|am (?:trying|planning|hoping|aiming|determined|working|preparing|studying|training|going)|(?:have )?decided|have been trying|'s plan is) to) (.+)",
    ([verb = '', aim = '']) => {
      const bare = aim.replace(/^(?:finally|eventually|really) /i, '');
      const emigrates = /^(?:move|emigrate|retire) to (.+)/i.exec(bare.replace(DEADLINE, ''))?.[1];
      const isMove = emigrates !== undefined && (hasCapital(emigrates) || isKnownPlace(emigrates));
      // Who is trying to do something to one thing is in the middle of it.
      const resolve = /trying/i.test(verb) && /^\w+ an? /.test(bare) ? 'intent' : resolveOf(verb);
      const lasting = isMove ? 'sure' : lastingOf(bare, resolve);
      return lasting === undefined
        ? []
        : goal(bare, `${verb} ${bare}`).map((claim) => ({ ...claim, tentative: lasting === 'likely' }));
    },
  ),
  datedRule('(?:am|have been|(?:have )?started|began) (?:learning|teaching myself|studying(?= \\w+$)) (.+)', learning),
  datedRule('(?:am|have been|(?:have )?started) training for ((?:an?|the|my|\\d\\w*) .+|\\w+)', ([race = '']) =>
    goal(race, `am training for ${race}`),
  ),
  datedRule('(?:am|have been|(?:have )?started) saving ((?:up |money )*(?:for|to) .+)', ([aim = '']) =>
    goal(`save ${aim}`, `am saving ${aim}`),
  ),
  datedRule('am (studying|preparing|revising) for (.+)', ([verb = '', exam = '']) =>
    // An unnamed test or a party is over within days.
    /^(?:the|my) \w+ .*(?:exams?|test|certification)\b|\b(?:bar|[A-Z]{3,5}|ielts|toefl|gre|gmat|mcat|lsat|cpa|cfa|certification)\b/.test(
      exam,
    ) || lastingOf(`do ${exam}`, 'intent') === 'sure'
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
