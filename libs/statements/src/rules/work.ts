import { likenessToJob } from '../grammar/job-title';
import { capitalised, hasCapital, standsAlone, valueOf, withArticle } from '../grammar/phrases';
import { isKnownPlace, nameOf, placeOf } from '../grammar/proper-names';
import { type Finding, oneOf, type Rule, rule, sole } from '../grammar/rule';
import { LANGUAGE } from '../words/languages';
import { FIELD, FIELD_OF_STUDY, OCCUPATION, OCCUPATION_OF_FIELD, WORKPLACE } from '../words/occupations';
import { anyOf, whole, within } from '../words/word-list';

const KIND_OF_PLACE = whole(`(?:an?|the|my (?:family|\\w+'s)) (?:[\\w-]+ ){0,3}${WORKPLACE}`);
const NOT_AN_EMPLOYER = within(
  anyOf(`home, night, nights, weekends?, free, fun, money, peanuts, nothing, living, myself, pace, speed, times?, hours?, days?, years?,
    weeks?, desk, computer, laptop, idiots?, morons?, tips, food, best, least, once, all, man, devil, moment, my, an?, \\d+(?:am|pm|:\\d+)?,
    noon, midnight, dawn, \\w+days?, scale, zero, beginning, top, bottom, end, step, level, page, chapter, call, meeting, group, chat, queue,
    club, party, conversation, dark side, gym, now, in, on, and, to, for, with, as`),
);
const DEPARTMENT = new RegExp(
  ` (?:(?:on|in) (?:the|their) [\\w ]+ (?:team|department|office|division|unit|ward)|in ${FIELD}|downtown|doing .+|on weekends)$`,
  'i',
);
const BUSINESS_OWNER = new RegExp(`(?:${WORKPLACE}|product) owner$`, 'i');
const NOT_FOR_PAY = within('want|would|could|used|wish|hope|need|cannot|did|\\w+ed');
const SAME_JOB = /\b(?:dev|programmer|swe)$/;

/** `announced` is for words that can only bring a job, such as "I work as". */
export function job(text: string, announced = false): Finding[] {
  const title = text.replace(/^(?:an?|the) /i, '');
  const likeness = likenessToJob(title);
  if (likeness === undefined || (likeness !== 'listed' && !announced)) return [];
  if (likeness === 'possible' && !/^an? /i.test(text)) return [];
  if (/\bowner$/i.test(title) && !BUSINESS_OWNER.test(title)) return [];
  const shown = /^(?:the )|^(?:head|vp) of /i.test(text) ? text : withArticle(title);
  return [{ ...sole('job', valueOf(title).replace(SAME_JOB, 'developer'), `am ${shown}`), loose: true }];
}

export function employer(said: string, link = 'at'): Finding[] {
  const text = said.replace(DEPARTMENT, '');
  const [, name = text, town = ''] = /^(.+?) in (.+)$/i.exec(text) ?? [];
  if (town !== '' && placeOf(town) === undefined) return [];
  const called = /\b(?:called|named) (.+)$/i.exec(name)?.[1] ?? name;
  if (KIND_OF_PLACE.test(called))
    return [{ ...sole('employer', valueOf(called), `work ${link} ${text}`), loose: true }];
  const proper = called.split(' ').every((word) => hasCapital(word) || /^(?:the|of|and|for|\d\w+)$/.test(word));
  if (
    !standsAlone(called, proper ? 6 : 3) ||
    called.includes(',') ||
    (NOT_AN_EMPLOYER.test(called) && !(proper && called.includes(' ')))
  )
    return [];
  const value = valueOf(called).replace(/ (?:inc|ltd|llc|corp|corporation|gmbh|plc)$/, '');
  return [
    sole(
      'employer',
      value,
      `work ${link} ${/^the /i.test(called) ? called : capitalised(called)}${town && ` in ${capitalised(town)}`}`,
    ),
  ];
}

/** A name that is no known town may be a firm or a tool, so it is kept only beside a job, and in the user's words. */
function workplace(place: string, hasTitle: boolean): Finding[] {
  if (KIND_OF_PLACE.test(place)) return employer(place, 'in');
  const isNamed = isKnownPlace(place) || (hasTitle && hasCapital(place) && standsAlone(place, 3));
  return isNamed ? [sole('workplace', valueOf(place), `work in ${capitalised(place)}`)] : [];
}

function both(first: Finding[], second: Finding[]): Finding[] {
  return first.length === 0 ? [] : [...first, ...second];
}

const WORK =
  '(?:work|am working|have (?:worked|been working)|am employed|started work(?:ing)?|began working)(?: (?:remotely|(?:full|part)[ -]time|nights))?';
const GOT_A_JOB =
  '(?:have )?(?:got|have|started|landed|took|taken|accepted|began|found) (?:a|my) (?:new |first |part-time |full-time |permanent |different |better )?(?:job|role|position|gig)';
const LEAVE =
  '(?:have )?(?:quit|left|lost|resigned from|(?:got|was|have been) (?:fired|laid off|let go|made redundant|sacked) (?:from|by))';

export const workRules: Rule[] = [
  rule('(?!am |do (?:not|it|that)|have |work )(\\w+(?: .+)?) for a living', ([work = '']) =>
    standsAlone(work, 5) && !NOT_FOR_PAY.test(work)
      ? [{ ...sole('job', valueOf(work), `${work} for a living`), loose: true }]
      : [],
  ),
  rule('work (nights|(?:night|day) shifts) ((?:at|in|as) .+)', ([shifts = '', post = ''], context) =>
    both(context.read(`work ${shifts}`), context.read(`work ${post}`)),
  ),
  rule(`(?:${WORK}|${GOT_A_JOB}) as (.+?)(?: (at|for|with) (.+)| in .+)?`, ([title = '', , place = '']) =>
    both(job(title, true), place ? employer(place) : []),
  ),
  rule(
    `(?:${WORK}|${GOT_A_JOB}) (at|for|by|with(?<=(?:job|role|position|gig) with)) (.+?)(?: as (.+))?`,
    ([link = '', place = '', title = '']) =>
      both(employer(place, link === 'for' ? 'for' : 'at'), title ? job(title, true) : []),
  ),
  rule(
    `(?:${WORK} in|am in|'s (?:job|career) is in|do(?! (?:it|research|design)\\b)) (?:the )?(${FIELD}(?: industry| sector| support| management| operations)?)(?: (?:at|for) (.+))?`,
    ([field = '', place = '']) => [
      sole('field', valueOf(field), `work in ${/ (?:industry|sector)$/i.test(field) ? 'the ' : ''}${field}`),
      ...(place ? employer(place) : []),
    ],
  ),
  rule('work (in|from) the office', () => [sole('work pattern', 'office', 'work in the office')]),
  rule(`${WORK} in (.+?)(?: as (.+))?`, ([place = '', title = '']) => [
    ...workplace(place, title !== ''),
    ...(title ? job(title, true) : []),
  ]),
  rule(
    '(?:work|am working) (?:mostly |mainly )?(from home|remotely|remote|nights|night shifts|the night shift|shifts|days|day shifts|on[ -]?site|part[ -]time|full[ -]time|hybrid)',
    ([how = '']) => [sole('work pattern', /home|remote/i.test(how) ? 'remote' : valueOf(how), `work ${how}`)],
  ),
  rule(
    '(?:have )?(?:joined|started (?:at|with)|(?:got|was) hired (?:at|by)|(?:switched|changed|moved) (?:jobs|companies) to) (.+?)(?: as (.+))?',
    ([place = '', title = '']) =>
      (hasCapital(place) &&
        !/^(?:facebook|instagram|tiktok|twitter|reddit|tinder|linkedin|strava|duolingo|discord|zoom)$|\b(?:club|gym|choir|fitness)\b/i.test(
          place,
        )) ||
      title !== '' ||
      /^an? (?:\w+ )?(?:start-?up|company|firm|agency|consultancy)\b/i.test(place) ||
      (/^[a-z]+$/.test(place) && nameOf(place, 'announced') !== undefined)
        ? both(employer(place), title ? job(title, true) : [])
        : [],
  ),
  rule("'s (?:current |new )?(?:employer is|company is called|workplace is|job is at) (.+)", ([place = '']) =>
    hasCapital(place) || (/^\w+$/.test(place) && !/(?:ing|ful|ible|eat|ood|ad)$/.test(place)) ? employer(place) : [],
  ),
  rule(
    "'s (?:current |new |day )?(?:job|job title|profession|occupation|role|title|position) is (?:as )?(.+)",
    ([title = '']) => job(title, likenessToJob(title.replace(/^an? /i, '')) === 'agent'),
  ),
  rule(
    '(?:have )?(?:(?:got|was|been) promoted to|(became)|qualified as|retrained as) (.+?)(?: at (.+))?',
    ([became = '', title = '', place = '']) =>
      both(
        job(title, became === '' || likenessToJob(title.replace(/^an? /i, '')) === 'agent'),
        place ? employer(place) : [],
      ),
  ),
  rule(
    '(?:am (?:training|retraining|apprenticed|apprenticing)|(?:am (?:doing|in .+ of)|have started|started) (?:an|my) apprenticeship) as (an? .+?)(?: (?:at|with) (.+))?',
    ([title = '', place = '']) =>
      both(
        job(title, true).map((claim) => ({ ...claim, says: `am training as ${title}` })),
        place ? employer(place) : [],
      ),
  ),
  rule(
    '(?:have |am )?retired (from (?!(?:\\w+ )?(?:football|rugby|racing|running|sport|the (?:race|match|game|team))).+)',
    ([post = '']) =>
      standsAlone(post, 6) ? [sole('job', 'retired', 'am retired'), { ends: 'employer' }, { ends: 'field' }] : [],
  ),
  rule(
    'am (?:an? )?(retired|unemployed|self[ -]employed|between jobs|freelance)|(?:have )?(retired)|work for myself',
    ([state = '', retired = '']) => {
      const said = (state || retired || 'self-employed').toLowerCase();
      return /self|freelance/.test(said)
        ? [sole('employer', 'self', `am ${said}`)]
        : [sole('job', said, `am ${said}`), { ends: 'employer' }];
    },
  ),
  rule('am (.+?)(?: (?:at|for) (.+)| (?:of|with) (.+))?', ([title = '', place = '', firm = '']) =>
    /^(?:an?|the|head|ceo|cto|cfo|vp) /i.test(`${title} `) &&
    (firm === '' || hasCapital(firm) || KIND_OF_PLACE.test(firm))
      ? both(job(title), place || firm ? employer(place || firm) : [])
      : [],
  ),
  rule(`am ((?:the )?(?:head|director|vp|a professor) of \\w+)(?: at (.+))?`, ([title = '', place = '']) =>
    both(job(title), place ? employer(place) : []),
  ),
  rule(
    `teach ((?:(?:high|middle|primary|secondary|elementary) school ?)?(?:${FIELD_OF_STUDY}|${LANGUAGE}|yoga|piano|kindergarten|\\w+ grade|year \\d+)?)(?: (?:at|in) (.+)| to \\w+(?: \\w+)?)?`,
    ([subject = '', place = '']) =>
      subject === ''
        ? []
        : [
            { ...sole('job', `${valueOf(subject)} teacher`, `teach ${subject}`), loose: true },
            ...(place ? employer(place) : []),
          ],
  ),
  rule('drive an? (bus|taxi|cab|lorry|train|tram|ambulance)', ([vehicle = '']) => job(`${vehicle} driver`)),
  rule('(?:love|like|enjoy|hate) my (?:job|work) ((?:as|at) .+)', ([post = ''], context) =>
    context.read(`work ${post}`),
  ),
  rule(
    '(?:have )?(?:switched|moved|transferred) (?:careers? )?(?:to|into) (?:being (an? .+)|(\\w+ing))',
    ([title = '', field = '']) => job(title || (OCCUPATION_OF_FIELD.get(valueOf(field)) ?? '')),
  ),
  rule(`am a retired ((?:\\w+ ){0,2}${OCCUPATION})`, ([title = '']) => [
    sole('job', 'retired', `am a retired ${title}`),
    { ends: 'employer' },
  ]),
  rule('work on (an? (?:oil rig|farm|ranch|(?:cruise )?ship|building site))', ([site = '']) => [
    { ...sole('employer', valueOf(site), `work on ${site}`), loose: true },
  ]),
  rule(`am (${OCCUPATION})`, ([title = '']) =>
    /(?:ist|ian|er|or|nurse|architect|chef|pilot|accountant|mechanic)$/i.test(title) &&
    !/^(?:cleaner|fitter)$/i.test(title)
      ? job(title)
      : [],
  ),
  rule('teach at (.+)', ([place = '']) => employer(place).map((claim) => ({ ...claim, says: `teach at ${place}` }))),
  rule(
    `(run|own|manage) ((?:an?|my own) (?:[\\w-]+ ){0,3}${WORKPLACE})(?: (?:in|called) .+)?`,
    ([verb = '', business = '']) => [oneOf('business', valueOf(business), `${verb} ${business}`)],
  ),
  rule(`${LEAVE} (?:my (?:job|role|position) (?:at|with) )(.+)`, ([place = '']) => [
    { ends: 'employer', value: valueOf(place) },
  ]),
  rule(
    `${LEAVE} (?:my|his|her) (?:\\w+ )?job(?: as .+)?|(?:have )?(?:got|was|been) (?:fired|laid off|let go|made redundant|sacked)|(?:have )?resigned`,
    () => [{ ends: 'employer' }, { ends: 'job' }],
  ),
  rule(`${LEAVE} (?!my |\\w+ing\\b)(.+)`, ([place = '']) =>
    employer(place).length === 0 ? [] : [{ ends: 'employer', value: valueOf(place) }],
  ),
];
