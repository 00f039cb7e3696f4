import { searchTerms } from '@edgeai/schemas';
import type { Statement } from '../statement';
import {
  ACHIEVEMENT,
  BROKEN_HABIT,
  DISPOSAL,
  FAREWELL,
  PET_LOSS,
  RECOVERY,
  TRAPPING,
  WITHDRAWAL,
} from '../words/endings';
import { PET_KINDS } from '../words/relations';
import { MONTH, NUMBER } from '../words/time';
import { opening, whole, within } from '../words/word-list';
import { attributeOf, ownerOf, tellingTerms } from './fact-anatomy';
import type { Part } from './parts';
import { residueOf } from './residue';
import type { Revision } from './revisions';

function everywhere(source: string): RegExp {
  return new RegExp(within(source).source, 'gi');
}

/** What ends each kind of fact: to leave a phone is not to leave a firm, and to give up eggs cures no allergy. */
const CUES: [attribute: RegExp, cue: RegExp][] = [
  [/^(?:allergy|intolerance|condition)$/, everywhere(RECOVERY)],
  [/^goal/, everywhere(`${FAREWELL}|(?!left)${WITHDRAWAL}|${ACHIEVEMENT}`)],
  [/^medication$/, everywhere(`${FAREWELL}|off|discontinued`)],
  [
    /^(?:job|employer|field|school|studies|diet|restriction|membership|work pattern|bank)$/,
    everywhere(`${FAREWELL}|${WITHDRAWAL}`),
  ],
  [/^business$/, everywhere(`${FAREWELL}|${WITHDRAWAL}|${DISPOSAL}`)],
  [/^habit/, everywhere(`${FAREWELL}|${BROKEN_HABIT}`)],
  [/^(?:car|phone|computer|possession|dwelling)$/, everywhere(`${DISPOSAL}|(?!stopped|forget|scratch)${FAREWELL}`)],
  [/^(?!avoids|origin|birth|nationality|language|name|age|count)/, everywhere(FAREWELL)],
];
const LOSES_PET = everywhere(PET_LOSS);
const PADDING = everywhere(
  `${TRAPPING}|(?:${NUMBER}|an?|a few) (?:weeks?|months?|years?)|today|for good|had to(?: have)?|down|(?:that|this) one|away|sleep|not|into|cannot|handle|look at|face|see|stomach|follow|be|become|like|love|enjoy|watch|play|eat|drink|own|want|live`,
);
/** What follows these gives a reason or a circumstance, and may be about anything. */
const CIRCUMSTANCE =
  / (?:after|since|due to|thanks to|when|(?<=lost \w+ )to|(?<!home )for (?!me)|to (?:an?|my|some|focus|make|save|pay)|(?<!ack\w* )in (?:the|favou?r)|on (?:my )?doctor)\b.*/i;
const FOR_A_WHILE = within(
  'tonight|tomorrow|until|till|this (?:afternoon|evening)|for (?:now|today|lent|the \\w+|an? (?:day|week|bit|while|month))|at (?:\\d\\S*|five|six|home|work)|early|after (?:lunch|dinner|noon|\\d+ ?pm)|(?:left|off|done|finished|over|closed|cancell?ed|dead)(?<!(?:months?|years?|weeks?) off)\\b.* (?:today|this \\w+)|days? off',
);
const UNREAL = within(
  'there (?:is|are)|will|would|could|should|may|going to|want to|need to|have to|trying|try|nearly|almost|never|cannot|tempted|about to|considering|get used',
);
const AWAY = within('holidays?|vacation|trip|weekend|see you|back (?:on|in|soon)');
const DEGREE = /\b(?:master|bachelor|phd|mba|degree)/i;
const NEEDS_NEGATION = within(
  'any ?more|any longer|not (?:for me|happening|going (?:to happen|ahead)|last|stick|work (?:out|for me))',
);

const LAPSED = whole(
  `(?:(?:I|we) )?have not (?:(?:touched|played|done|had|been(?: to)?) )?(.+) (?:(?:in|for) (?:\\w+ )?(?:months|years?|ages)|since (?:${MONTH}|last year|20\\d\\d))`,
);
const HUNG_UP = whole(
  `(?:(?:I|we) )?(?:have |am )?(?:finally )?h[au]ng(?:ing)? up (?:my|the) \\w+ \\w+(?: for good)?|(?:my|the) \\w+ \\w+ (?:has|have) been hung up(?: for good)?`,
);
/** With nothing before it in the message, "it" is what the message before told of. */
const OF_THE_LATEST = opening(
  '(?:I|we) (?:have |just |finally ){0,2}(?:sold|traded|scrapped|gave|given|quit|got rid of) it',
);

function cueOf(old: Statement): RegExp | undefined {
  const attribute = attributeOf(old);
  if (PET_KINDS.includes(ownerOf(old)) && /^(?:name|count)$/.test(attribute)) return LOSES_PET;
  return CUES.find(([attributes]) => attributes.test(attribute))?.[1];
}

/** Whether the text has the cue, and no subject matter but the fact's: "stopped running the script" has some. */
function onlyEnds(text: string, cue: RegExp, known: string[]): boolean {
  const isNegated = /\b(?:can)?not\b/i.test(text);
  if (text.search(cue) < 0 || isNegated !== NEEDS_NEGATION.test(text) || FOR_A_WHILE.test(text)) return false;
  if (UNREAL.test(isNegated || /no longer/i.test(text) ? text.replace(/\b(?:(?:want|going) to|cannot)\b/i, '') : text))
    return false;
  return residueOf(text.replace(cue, '~').replace(CIRCUMSTANCE, '').replace(PADDING, '~'), known) === '';
}

/** "I haven't meditated in months", "my squash racket has been hung up". */
function hasLapsed(text: string, known: string[]): boolean {
  const activity = LAPSED.exec(text)?.[1];
  return activity === undefined
    ? HUNG_UP.test(text) && !/\b(?:kit|clothes|towel|shorts|shirt|top|jacket|bag)$/i.test(text)
    : residueOf(activity, known) === '';
}

function farewell(parts: Part[], old: Statement, facts: Statement[], isLatest: boolean): Part | undefined {
  const cue = cueOf(old);
  if (cue === undefined || /\b(?:not|never|cannot|gone off)\b/.test(old.fact)) return undefined;
  if (attributeOf(old) === 'home' && parts.some(({ text }) => AWAY.test(text))) return undefined;
  const isPet = cue === LOSES_PET;
  const isOnlyPet =
    isPet &&
    facts.filter((one) => one.meaning?.slot === old.meaning?.slot).length === 1 &&
    !/^[2-9]/.test(old.meaning?.value ?? '');
  const telling = [...tellingTerms(old), ...searchTerms(isOnlyPet ? ownerOf(old) : (DEGREE.exec(old.fact)?.[0] ?? ''))];
  const isSoleHabit = facts.length === 1 && /^I (?:smoke|vape)\b/.test(old.fact);
  const known = [...searchTerms(old.fact), ...telling];
  const names = (text = ''): boolean => searchTerms(text).some((term) => telling.includes(term));
  // "I am done" after "I ran today" is about the day, so a part that names nothing needs more than one word to end a fact.
  const refers = (text: string): boolean =>
    /\b(?:it|that|them|him|her|any ?more|no longer|quit|for good|stopped going)\b/i.test(text);
  return parts.find(
    ({ text, owner }, index) =>
      (owner === ownerOf(old) || (isPet && owner === 'me')) &&
      (names(text.replace(CIRCUMSTANCE, '')) ||
        (refers(text) && names(parts[index - 1]?.text)) ||
        (isLatest && index === 0 && OF_THE_LATEST.test(text)) ||
        (isSoleHabit && /^I (?:have )?(?:finally )?quit$/i.test(text))) &&
      (onlyEnds(text, cue, known) || (attributeOf(old).startsWith('habit/') && hasLapsed(text, known))),
  );
}

/** The facts that the message names and takes leave of, in any order of words: "my student days are over". */
export function farewells(parts: Part[], facts: Statement[], latest: Statement[]): Revision[] {
  return facts.flatMap((old) => {
    const part = farewell(
      parts,
      old,
      facts,
      latest.some(({ fact }) => fact === old.fact),
    );
    return part === undefined ? [] : { old, quote: part.quote };
  });
}
