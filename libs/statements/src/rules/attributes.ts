import { fold } from '@edgeai/schemas';
import { hasCapital, standsAlone, valueOf } from '../grammar/phrases';
import { type Rule, rule, sole } from '../grammar/rule';
import { MONTH } from '../words/time';
import { anyOf, whole } from '../words/word-list';

const NUMBERED =
  anyOf(`(?:\\w+ )?size, (?:locker|gate|door|post|postal|zip|building|garage|alarm) ?code, (?:wedding )?anniversary, height, weight,
  (?:phone|mobile|cell|locker|flat|apartment|house|member(?:ship)?|employee|frequent flyer|parking (?:spot|space)) number, (?:licen[cs]e|number) plate,
  number, salary, rent, commute, parking (?:spot|space), extension, wedding, due date`);
const NAMED =
  anyOf(`gym, bank, school, university, team, airline, (?:home|local|nearest) airport, pharmacy, (?:middle|maiden|nick|user) ?name,
  (?:github|twitter|instagram) (?:handle|username), neighbou?rhood, church, band, (?:main|primary) language`);

const MEASURE = new RegExp(`\\d|^(?:x*[sml]|small|medium|large|in ${MONTH})$`, 'i');

/** Attributes that last, each with the form its value must have: "my email is down" has the wrong one. */
const LASTING: [attribute: RegExp, accepts: (value: string) => boolean][] = [
  [whole(NUMBERED), (value) => MEASURE.test(value) && !/\b(?:late|due|over|up|away|in \d)\b/i.test(value)],
  [whole(NAMED), (value) => hasCapital(value.replace(/^called /i, '')) && !/^\w+(?:ing|ed)$/.test(value)],
  [
    whole('(?:middle|maiden|nick|user) ?name'),
    (value) => /^\S+$/.test(value) && !/^(?:wrong|taken|invalid|danger|trouble)$/i.test(value),
  ],
  [whole('(?:work |personal )?e-?mail(?: address)?'), (value) => /^\S+@\S+$/.test(value)],
  [whole('blood (?:type|group)'), (value) => /^(?:a|b|ab|o)(?:[ +-]|$)/i.test(value)],
  [whole('pronouns'), (value) => /^\w+\/\w+/.test(value)],
  [whole('time ?zone'), (value) => /^(?:[a-z]{1,3}t|utc|pacific|eastern|central|mountain|\w+\/\w+)\b/i.test(value)],
  [whole('(?:star|zodiac) sign|(?:eye|hair) colou?r|nationality|religion'), (value) => /^\w+$/.test(value)],
  [
    whole('(?:go-to|usual|preferred) [\\w ]+|(?:coffee )?order(?<=coffee order)|comfort food'),
    (value) => standsAlone(value, 7),
  ],
];

export function attributeOf(words: string): string {
  return valueOf(words)
    .replace(/^(?:new|current) /, '')
    .replace(/^e ?mail(?: address)?$/, 'email')
    .replace(/^(?:(?:mobile|cell)(?: phone)? )?number$/, 'phone number')
    .replace(/^(?:postal|zip|post) ?code$/, 'postcode')
    .replace('blood group', 'blood type')
    .replace('time zone', 'timezone')
    .replace(/^wi fi/, 'wifi')
    .replace('wedding anniversary', 'anniversary')
    .replaceAll('/', ' ');
}

export const attributeRules: Rule[] = [
  rule('(?:have |am )?parked (?:(?:my|the) car )?(.+)', ([place = ''], { explicit }) =>
    explicit ? [sole('parking', valueOf(place), `parked ${place}`)] : [],
  ),
  rule(
    "'s (?:new |current )?(.+?) (is|are)(?: now| actually| still)? (.+)",
    ([attribute = '', verb = '', value = ''], { explicit }) => {
      const lasting = LASTING.some(([pattern, accepts]) => pattern.test(attribute) && accepts(value));
      const complete = /^\w+\/\w+|^a[+-]?$/i.test(value) || (standsAlone(value, 8) && !value.includes(', '));
      if (!standsAlone(attribute, 4) || !(explicit || (lasting && complete)) || /^not\b/i.test(value)) return [];
      const category = /^(?:go-to|usual|preferred|coffee|comfort)/i.test(attribute) ? 'preference' : 'personal';
      // "My car is red" and "my car is on level 3" are both true, so only a noun that names a value holds one at a time.
      const single =
        lasting ||
        /\d/.test(value) ||
        /(?:code|password|passcode|pin|number|name|id|address|key|combination|login)$/i.test(attribute);
      const slot = attributeOf(attribute);
      const own = /^(?:car|phone|home|job|name|diet|age|goal|allergy|status|computer|birthday)$/.test(slot);
      return [
        {
          ...sole(own ? `${slot} note` : slot, fold(value), `'s ${attribute} ${verb} ${value}`, category),
          single,
          confidence: 0.9,
        },
      ];
    },
  ),
];
