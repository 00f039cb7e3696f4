import { PRESENT_STATE, UNSETTLED } from '../words/change';
import { DURATION, FREQUENCY, PASSING, PAST_TIME } from '../words/time';
import { ADVERB, CHANGE } from '../words/verbs';
import { anyOf, opening, within } from '../words/word-list';

const REASON =
  anyOf(`after(?! (?:all$|lunch|dinner|breakfast|work|school|college|uni|dark|noon|midnight|\\d+ ?[ap]m|\\d+$)), because of, thanks to, due to, following(?= (?:an?|the|my) ),
  along with, for \\w+ reasons, for (?:my|the sake of my) (?:health|sanity), for (?:an?|my) (?:[\\w']+ )?job, (?<!(?:decided|want|going|back|had|plan|started) )to (?:open|focus on|look after|care for|pursue|be closer|be near), on (?:my )?(?:\\w+ )?(?:birthday|advice|orders), at (?:long )?last, in the end, cold turkey,
  in (?:his|her) sleep, thank (?:god|goodness), thankfully, believe it or not, ugh, sigh, permanently`);
const GIVES_REASON = new RegExp(` ${REASON}(?![\\w-])`, 'i');
const IS_REASON = opening(REASON);
const HAPPENED = opening(
  `(?:(?:I|we|s?he|my \\w+) )?(?:(?:have|has|am|is|was|been|${ADVERB}) ){0,3}(?:${CHANGE}|back|had to|promoted|laid off)`,
);
const HOLDS_NOW = within(PRESENT_STATE);
const UP_TO_NOW = /(?<!^(?:I|we|s?he)|\b(?:am|is|are|have|has|do|not)) (?:now|nowadays|these days|any ?more) /i;
const UP_TO_DATE = new RegExp(` ${PAST_TIME} `, 'i');
const DATES = new RegExp(PAST_TIME, 'gi');
const PASSES = within(PASSING);
const QUALIFIES = within(`${UNSETTLED}|${FREQUENCY}|${DURATION}|only|except`);
/** After "now" or a date, these go on with the statement. */
const CONTINUES = opening('in|on|at|to|for|from|as|into|and|or|of|by|than|instead|rather|an?|the|my|\\d\\S*');
/** "I'm a plumber now after one video". */
const JESTS = /\bam an? .+ (?:after|thanks to) (?:\w+ing )?(?:this|that|one|all (?:this|that))\b/i;

/** Nothing that is dropped may show that the change is brief or unreal. */
function isAside(tail: string): boolean {
  const undated = tail.replace(DATES, '');
  return IS_REASON.test(tail) ? !PASSES.test(undated) : !CONTINUES.test(tail) && !QUALIFIES.test(undated);
}

/** Words that tell of a change, without the reason or remark that trails them: "moved to Ayr after the divorce". */
export function withoutCircumstance(text: string): string {
  const happened = HAPPENED.test(text);
  if (!happened && !HOLDS_NOW.test(text)) return text;
  if (JESTS.test(text)) return text;
  const ends = [UP_TO_NOW.exec(text), happened ? UP_TO_DATE.exec(text) : null].map(
    (match) => match && match.index + match[0].length - 1,
  );
  const cuts = [GIVES_REASON.exec(text)?.index, ...ends].flatMap((cut) =>
    cut && isAside(text.slice(cut + 1)) ? cut : [],
  );
  return text.slice(0, Math.min(text.length, ...cuts));
}
