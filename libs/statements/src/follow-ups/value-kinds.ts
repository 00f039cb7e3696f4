import { withArticle } from '../grammar/phrases';
import { isKnownPlace } from '../grammar/proper-names';
import { DATE } from '../rules/identity';
import { CAR, COMPUTER, PHONE, POSSESSION } from '../words/belongings';
import { MISTAKE } from '../words/change';
import { DIET } from '../words/health';
import { LANGUAGE } from '../words/languages';
import { OCCUPATION, SUBJECT, WORKPLACE } from '../words/occupations';
import { CITY, REGION } from '../words/places';
import { MONTH, NUMBER, WEEKDAY } from '../words/time';
import { ADVERB } from '../words/verbs';
import { synonyms, whole, within } from '../words/word-list';

/** How to know a value of one attribute in a sentence that the grammar cannot read. */
export interface ValueKind {
  attribute: RegExp;
  /** Shows that the message is about this attribute. Not needed when it has ended the old value. */
  topic: RegExp;
  /** Each value in the text, and a predicate with it that the grammar reads. */
  values(text: string): { value: string; predicate: string }[];
}

const CAPITALS = "\\p{Lu}[\\p{L}&'-]*\\p{L}(?: \\p{Lu}[\\p{L}-]+){0,2}";
const CALENDAR = whole(`${MONTH}|${WEEKDAY}s?|christmas|easter`);
const OTHER_BELONGING = within(`${POSSESSION}|${PHONE}|${COMPUTER}`);
const END = `(?=$| (?:now|these|instead|at|in|for|with|since|from|on|as|last|this|full|and|so|after|here|though)\\b)`;
const MODEL = '(?: (?:[a-z]?\\d\\w*|pro|max|mini|air|plus|ultra|galaxy|pixel|fold|xps|thinkpad))*';
const TRANSPORT =
  synonyms(`cycle: bike, bicycle, cycling, biking, e-bike, pedal; walk: walking, foot; drive: driving, car;
  take the bus: bus; take the train: train; take the tram: tram; take the tube: tube; take the metro: metro;
  take the subway: subway; take the ferry: ferry`);

/** Each form captures the value. One that mentions capitals is matched with regard to case. */
function kind(
  attribute: string,
  topic: string,
  forms: string[],
  say: (value: string) => string | undefined,
): ValueKind {
  const patterns = forms.map((form) => new RegExp(form, form.includes(CAPITALS) ? 'gu' : 'gi'));
  return {
    attribute: whole(attribute),
    topic: new RegExp(within(topic).source, 'gi'),
    values: (text) =>
      patterns
        .flatMap((pattern) => [...text.matchAll(pattern)])
        .flatMap(([, value = '']) => {
          const predicate = CALENDAR.test(value) ? undefined : say(value.replace(/'s$/, ''));
          return predicate === undefined ? [] : { value, predicate };
        }),
  };
}

function device(attribute: string, brand: string): ValueKind {
  return kind(
    attribute,
    `${attribute}|laptop|switched|upgraded|replaced|replacement|traded|swapped|bought|got|picked up|using|rocking|died|broke`,
    [`(?<!\\b(?:from|old|the|my) )\\b(${brand}${MODEL})${END}`],
    (model) => (/^(?:laptop|pc)$/i.test(model) ? undefined : `have ${withArticle(model)}`),
  );
}

export const VALUE_KINDS: ValueKind[] = [
  kind(
    'home',
    '(?<!(?:meeting|it|event|office|been|was|job) )moved|the move|relocated|emigrated|(?<!(?:at|from|go|going|way|back) )home|lives?|living|settled|settling|based|unpack\\w+|resident|new home|for good|new (?:flat|house|place|apartment|city|town|address)|(?:our|my) (?:own )?(?:house|flat|place|apartment)|keys|sold up|movers',
    [
      `(?<!(?:work|works|working|born|up|job|office|over) )\\b(?:in|to|into|calls?|it is|is now) (${CAPITALS})`,
      `(?<!(?:work|works|working|born|up|job|office) )\\b(?:in|to|into|it is) (${CITY}|${REGION})${END}`,
      `^(\\w+(?: \\w+)??)(?:'s| is) (?:now )?(?:home|where \\w+(?: \\w+)? (?:lives?|calls? home)|it is)\\b`,
      `^(${CAPITALS})(?: now| these days| it is| resident)`,
      '^(?!(?:home|here|there|settled|done|unpacked) )([a-z]+) now$',
      `^(?!I\\b)(?:I meant )?(${CITY})$`,
    ],
    (place) => `live in ${place}`,
  ),
  kind(
    'job|field',
    'made me|appointed|jobs?|(?<!(?:after|at|to) )work|works|working|careers?|qualified|promot\\w+|retrain\\w+|hired|payslip|badge|title|role|graduated|sworn|(?:day|days|week|weeks|month|months) (?:in )?as',
    [
      `\\b(?:as|am|is|became|become|made me|appointed|(?:promoted|promotion|moved up|stepped up|bumped up|switched|changed) to|says|reads)(?: ${ADVERB})* ((?:an? |the )?(?:(?!(?:an?|the|my|to|at|with|of|\\w+ing the) )[\\w-]+ ){0,2}${OCCUPATION})${END}`,
      `^((?:an? )?(?:[\\w-]+ )?${OCCUPATION}) (?:now|these days)$`,
      `\\b(?:as|am now|am(?=.* (?:now|these days)$)) (an? (?:[\\w-]+ ){0,2}?[\\w-]+)${END}`,
    ],
    (title) =>
      /\w+ing (?!instructor|assistant|manager|engineer|officer)/.test(title)
        ? undefined
        : `work as ${withArticle(title.replace(/^(?:an?|the) /i, ''))}`,
  ),
  kind(
    'employer',
    'jobs?|(?<!(?:after|finished|from|left|at|to) )work|works|working|employers?|hired|poached|compan(?:y|ies)|joined|jumped ship|payroll|first (?:day|week|month)|notice|accepted|moved(?= to an? | over to )',
    [
      `\\b(?:at|joined|(?:am|is|now|job|role|started) with|(?:works?|working) for|(?:hired|poached|employed) by|(?:over|ship|moved|switched|went) to|accepted (?:an|the|their) offer from) (${CAPITALS})`,
      `\\b(?:to|at) (an? (?!(?:\\w+ )?gym)(?:[\\w-]+ )?${WORKPLACE})${END}`,
      `^(${CAPITALS}) (?:hired|poached|pays|signs|took me on)`,
    ],
    (firm) => (isKnownPlace(firm) ? undefined : `work at ${firm}`),
  ),
  kind(
    'car',
    'car|drives?|driving|driveway|wheels?|(?:part-)?exchanged|gone electric|traded|swapped|replaced|upgraded|bought|picked up|got',
    [`(?<!\\b(?:by|in|into|on|behind) )\\b(?:an?|new) ((?:\\w+ )?${CAR}(?: (?!now|these|instead)[\\w-]+){0,2}?)${END}`],
    (model) => `drive ${withArticle(model)}`,
  ),
  kind(
    'car',
    'drives?|driving|traded|replaced it',
    [`\\b(?:drives?|driving|for|with|(?:bought|got)(?= an? \\S+ \\p{Lu})) an? (${CAPITALS}\\d*)`],
    (model) => (OTHER_BELONGING.test(model) ? undefined : `drive ${withArticle(model)}`),
  ),
  device('phone', PHONE),
  device('computer', COMPUTER),
  kind(
    'diet',
    `(?:am|is(?<!it is)|gone|went|been|eating) (?:\\w+ )?${DIET}|diet|meat|fish|dairy`,
    [
      `(?:^|\\b(?:am|is|gone|went|been|fully|full|full-on|more|more like|me|to|doing|eating|it is) )(?:an? )?(${DIET})${END}`,
    ],
    (diet) => `am ${diet}`,
  ),
  kind(
    'habit/commute',
    'to (?:work|the office)|(?:take|get|catch) the \\w+ (?:now|these days|instead)|new office|commut\\w+|(?:cycle|bike|walk|drive) in',
    [
      `(?:^|\\b(?:I|(?:it is|take|get|catch|to|on|for) (?:the|my|an?)|by|on|to|been|started|am) )(${[...TRANSPORT.keys()].join('|')})(?=$| (?:now|these|instead|in|to work|to the office|that|there|every)\\b)`,
    ],
    (means) => `${TRANSPORT.get(means.toLowerCase()) ?? means} to work`,
  ),
  kind(
    'studies',
    'courses?|majors?|degrees?|stud(?:y|ying|ies)|transferred|subjects?',
    [`\\b(?:to|into|doing|it is|reading|for|study|studying) ((?:(?!the |my )\\w+ )??${SUBJECT})${END}`],
    (subject) => `study ${subject}`,
  ),
  kind(
    'age',
    'birthday|older|age|candles',
    [
      `\\b(?:turned|am|is|hit|makes? (?:me|him|her|that|it))(?: ${ADVERB})* (${NUMBER})(?: years old)?${END}`,
      `^(${NUMBER}) now$`,
    ],
    (years) => `am ${years}`,
  ),
  kind(
    'birthday',
    `birthday|born|${MISTAKE}`,
    [`(?:^|\\bis (?:actually )?(?:on )?)(${DATE})${END}`],
    (date) => `was born on ${date}`,
  ),
  kind(
    'goal',
    'new (?:goal|target)|instead|switched|changed my mind|change of plans?',
    [
      '\\b(?:aiming (?:for|at)|going for|training for|doing|running|make it|is|down to) ((?:an?|the) (?:\\w+ )?(?:marathon|triathlon|\\d+ ?km?))',
      `(?:^|\\b(?:to|for|up|doing|started|it is|on) )(${LANGUAGE})${END}`,
    ],
    (aim) => (/^(?:an?|the) /i.test(aim) ? `am training for ${aim}` : `am learning ${aim}`),
  ),
];
